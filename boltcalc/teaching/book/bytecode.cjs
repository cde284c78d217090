// Runs bytecode.py under Pyodide: node bytecode.cjs RELEASE SOURCE TARGET
const fs = require("node:fs");
const path = require("node:path");

const [release, source, target] = process.argv.slice(2);

require(path.join(release, "pyodide.js")).loadPyodide({ env: { PYTHONNODEBUGRANGES: "1" } }).then((pyodide) => {
  pyodide.FS.writeFile("/source.zip", fs.readFileSync(source));
  pyodide.runPython("import sys; sys.argv[1:] = '/source.zip', '/target.zip'");
  pyodide.runPython(fs.readFileSync(path.join(__dirname, "bytecode.py"), "utf8"));
  fs.writeFileSync(target, pyodide.FS.readFile("/target.zip"));
});
