// Sets Keelmark's results with Typst: peer_typst.mjs FONTS OUTPUT [--warm] RESULT.json...
// With --warm it sets the first result once more beforehand, and prints the seconds that the rest take.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { performance } from "node:perf_hooks";
import { argv, stdout } from "node:process";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";

const [fonts, folder, ...rest] = argv.slice(2);
const paths = rest.filter((word) => word !== "--warm");
const compiler = NodeCompiler.create({
  workspace: import.meta.dirname,
  fontArgs: [{ fontBlobs: ["regular", "bold"].map((face) => readFileSync(join(fonts, `${face}.ttf`))) }],
});

/**
 * @param {string} path
 * @returns {void}
 */
function write(path) {
  const pdf = compiler.pdf(
    { mainFilePath: join(import.meta.dirname, "peer.typ"), inputs: { result: readFileSync(path, "utf8") } },
    { pdfTags: false },
  );
  writeFileSync(join(folder, `${basename(path, ".json")}.pdf`), pdf);
  compiler.evictCache(10);
}

if (rest.includes("--warm")) write(paths[0]);
const start = performance.now();
paths.forEach(write);
stdout.write(`${(performance.now() - start) / 1000}\n`);
