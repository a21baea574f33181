// node typst.js FONTS FOLDER COUNT sets FOLDER/0.typ, 1.typ, … as tagged PDFs on disk.
// With more than one, it prints the median nanoseconds once warm, and Typst's version.
const fs = require("node:fs");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const [fonts, folder, count] = process.argv.slice(2);
const compiler = NodeCompiler.create({ fontArgs: [{ fontPaths: [fonts] }] });
const times = [];
for (let n = 0; n < count; n++) {
  const start = process.hrtime.bigint();
  const source = fs.readFileSync(`${folder}/${n}.typ`, "utf8");
  fs.writeFileSync(`${folder}/${n}.typ.pdf`, compiler.pdf({ mainFileContent: source }));
  times.push(Number(process.hrtime.bigint() - start));
}
if (count > 1) {
  const warm = times.slice(10).sort((a, b) => a - b);
  const version = compiler.query({ mainFileContent: "#metadata(str(sys.version)) <v>" }, { selector: "<v>", field: "value" });
  console.log(warm[warm.length >> 1], version[0]);
}
