// Requests and replies over a widget's messages, and whether anything is left to answer them.
import { uniqueName } from "./dom.js";

// The page hears that the kernel is done a little before it has handled the kernel's reply.
const REPLY_GRACE_MS = 2500;
const FIRST_DOUBT_MS = 3000;

/** The widget behind anywidget's model, in a host that shows it. */
async function widgetOf(model) {
  try {
    return await model.widget_manager.get_model(model.get("opening").id);
  } catch {
    return undefined;
  }
}

/** Anywidget drops every message for good if its module took over two seconds to load, as on a slow machine. */
export async function keepListening(model) {
  const widget = await widgetOf(model);
  const plainWidget = widget && Object.getPrototypeOf(Object.getPrototypeOf(widget));
  if (plainWidget?._handle_comm_msg) widget.comm?.on_msg(plainWidget._handle_comm_msg.bind(widget));
}

export class KernelLine {
  #waiting = new Map();
  #connected = true;

  /** `listener` has `onNews(news)` and `onConnection(isConnected)`. */
  constructor(model, signal, listener) {
    Object.assign(this, { model, listener });
    model.on("msg:custom", (message) => {
      if (message.news) return listener.onNews(message.news);
      if (!this.#waiting.has(message.to) && this.#connected) return;
      this.#setConnected(true);
      this.#settle(message.to, message.reply);
    });
    this.#watch(signal);
  }

  ask(request) {
    const id = uniqueName();
    return new Promise((resolve) => {
      this.#waiting.set(id, resolve);
      // A kernel that was restarted from another tab takes the message, and says nothing.
      const unanswered = () => this.#waiting.has(id) && this.#setConnected(false);
      const status = ({ content }) => content.execution_state === "idle" && setTimeout(unanswered, REPLY_GRACE_MS);
      try {
        this.model.send({ id, request }, { iopub: { status } });
      } catch {
        this.#setConnected(false);
      }
      this.#doubt(id, FIRST_DOUBT_MS);
    });
  }

  /** A message sent during such a restart is lost without a sign. A kernel that lacks the widget is a new one. */
  #doubt(id, delay) {
    const kernel = this.model.widget_manager?.kernel;
    setTimeout(async () => {
      if (!kernel || !this.#waiting.has(id)) return;
      // The question can be lost too. It is put less and less often, as a busy kernel has to answer each.
      this.#doubt(id, 2 * delay);
      const reply = await kernel.requestCommInfo({ target_name: "jupyter.widget" }).catch(() => null);
      const known = reply?.content.comms;
      if (known && !known[this.model.get("opening").id]) this.#setConnected(false);
    }, delay);
  }

  #settle(id, reply) {
    this.#waiting.get(id)?.(reply);
    this.#waiting.delete(id);
  }

  #setConnected(connected) {
    if (!connected) for (const id of this.#waiting.keys()) this.#settle(id, null);
    if (connected === this.#connected) return;
    this.#connected = connected;
    this.listener.onConnection(connected);
  }

  /** Only JupyterLab and Voilà show their kernel to a widget. */
  async #watch(signal) {
    const kernel = this.model.widget_manager?.kernel;
    let ended = (await widgetOf(this.model))?.comm_live === false;
    const update = () => {
      ended ||= kernel?.isDisposed || ["restarting", "autorestarting", "terminating", "dead"].includes(kernel?.status);
      this.#setConnected(!ended && (kernel?.connectionStatus ?? "connected") === "connected");
    };
    for (const changed of [kernel?.statusChanged, kernel?.connectionStatusChanged, kernel?.disposed]) {
      const slot = (_, news) => ["busy", "idle"].includes(news) || update();
      changed?.connect(slot);
      signal.addEventListener("abort", () => changed?.disconnect(slot));
    }
    if (ended || kernel?.isDisposed) update();
  }
}
