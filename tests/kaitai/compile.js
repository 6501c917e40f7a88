// Compiles a Kaitai Struct description, given as JSON on standard input, to Python.
const compiler = require("kaitai-struct-compiler");
const description = JSON.parse(require("fs").readFileSync(0, "utf8"));
compiler.compile("python", description, null, false).then(
  (files) => console.log(Object.values(files)[0]),
  (error) => { console.error(String(error.getMessage?.() ?? error)); process.exit(1); },
);
