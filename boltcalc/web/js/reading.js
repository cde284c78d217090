// JupyterLab's Run All jumps to the last cell, where a chapter gives away its predictions. This undoes the jump.

/** Whether the notebook's code cells are being run, or have just been run, in one sweep from the first. */
function isRunAll(notebook) {
  const cells = [...notebook.cells].filter((cell) => cell.type === "code" && cell.sharedModel.getSource().trim());
  const done = cells.filter((cell) => cell.executionState !== "running");
  const inOrder = done.every((cell, index) => cell === cells[index] && cell.executionCount === done[0].executionCount + index);
  // A reader who steps through with Shift+Enter has one cell running at a time.
  return inOrder && cells.length - done.length > 1;
}

const cellAt = (view, index) => view.querySelector(`.jp-Cell[data-windowed-list-index='${index}']`);
const isActive = (cell) => cell?.classList.contains("jp-mod-active");

/** Focus makes the first cell the active one, which is the cell that JupyterLab keeps in view. */
function activateFirstCell(view) {
  const first = cellAt(view, 0);
  // It may have kept the focus from before the run, and JupyterLab only notices focus that arrives.
  first?.blur();
  first?.focus({ preventScroll: true });
}

function rise(view, scroller, tries = 60) {
  scroller.scrollTop = 0;
  activateFirstCell(view);
  if (!isActive(cellAt(view, 0)) && tries) requestAnimationFrame(() => rise(view, scroller, tries - 1));
  else setTimeout(() => delete view.dataset.boltRun, 1000);
}

/** A notebook that was just opened gets its cells over some seconds, and the jump waits for the last of them. */
function undoLateJump(view, scroller, last) {
  const arrivals = new MutationObserver(() => {
    if (!cellAt(view, last)) return;
    arrivals.disconnect();
    const place = scroller.scrollTop;
    // JupyterLab has queued its jump just before, so the page is neither painted nor clicked in between.
    queueMicrotask(() => (scroller.scrollTop = place));
  });
  arrivals.observe(scroller, { childList: true, subtree: true });
}

/** Call it when a widget is made. Only the first call of a run moves the page. */
export function undoRunAllJump(manager) {
  const notebook = manager?.context?.model;
  const view = document.querySelector(".jp-NotebookPanel:not(.lm-mod-hidden) .jp-Notebook");
  if (!notebook?.cells || !view || !isRunAll(notebook)) return;
  const run = String([...notebook.cells].find((cell) => cell.type === "code").executionCount) + manager.kernel?.id;
  if (view.dataset.boltRun === run) return;
  const [scroller, last] = [view.querySelector(".jp-WindowedPanel-outer"), notebook.cells.length - 1];
  if (!cellAt(view, last)) {
    undoLateJump(view, scroller, last);
    // Unless the reader has chosen a cell since, the last is the active one, and a key press would go there.
    if (!view.querySelector(".jp-Cell.jp-mod-active")) activateFirstCell(view);
  } else if (isActive(cellAt(view, last))) {
    view.dataset.boltRun = run;
    rise(view, scroller);
  }
}
