// Bundles each entry point beside this file into static/js. With --check it only tells whether they are current.

import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  absWorkingDir: fileURLToPath(new URL("../..", import.meta.url)),
  entryPoints: ["engine/bundles/*.js"],
  outdir: "static/js",
  bundle: true,
  // A page opened from disk cannot import a module.
  format: "iife",
  target: ["chrome111", "firefox125", "safari16.4"],
  minify: true,
  lineLimit: 110,
  banner: { js: "// Made from engine/ by `npm run bundle`." },
  write: false,
});

for (const { path, text } of outputFiles) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) {
    console.error(`${path} is not current; run npm run bundle`);
    process.exitCode = 1;
  }
}
