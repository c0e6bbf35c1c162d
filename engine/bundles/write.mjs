// Bundles each entry point beside this file, and the picker, into static/js. With --check it only tells whether
// they are current.

import { readFileSync, writeFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
/** @type {import("esbuild").BuildOptions} */
const options = {
  absWorkingDir: root,
  bundle: true,
  // A page opened from disk cannot import a module.
  format: "iife",
  target: ["chrome111", "firefox125", "safari16.4"],
  minify: true,
  lineLimit: 110,
  banner: { js: "// Made from engine/ by `npm run bundle`." },
  write: false,
  metafile: true,
};
/** @type {(name: string, more?: import("esbuild").BuildOptions) => Promise<any>} */
const bundle = (name, more = { entryPoints: [`engine/bundles/${name}.js`] }) =>
  build({ ...options, outfile: `static/js/${name}.js`, ...more });

// engine-changes.js is loaded after engine.js, and so borrows the modules that it has in common with that.
const { inputs } = (await bundle("engine")).metafile;
/** @type {Set<string>} */
const borrowed = new Set();
const changes = await bundle("engine-changes", {
  entryPoints: ["engine/bundles/engine-changes.js"],
  plugins: [
    {
      name: "borrow",
      setup: ({ onLoad }) =>
        onLoad({ filter: /\.js$/ }, async ({ path }) => {
          const name = relative(root, path).replaceAll(sep, "/");
          if (!(name in inputs)) return undefined;
          borrowed.add(name);
          const names = Object.keys(await import(pathToFileURL(path).href));
          return { contents: `export const { ${names} } = nicepress.engineModules["${name}"];` };
        }),
    },
  ],
});
const lending = [...borrowed].sort();
const contents = `import "./engine/bundles/engine.js";
  ${lending.map((name, at) => `import * as module${at} from "./${name}";`).join("")}
  nicepress.engineModules ??= {${lending.map((name, at) => `"${name}": { ...module${at} }`)}};`;
const engine = await bundle("engine", { stdin: { contents, resolveDir: root } });

const picker = await bundle("picker", {
  entryPoints: ["picker/main.js"],
  banner: { js: "// Made from picker/ by `npm run bundle`." },
});

for (const { path, text } of [engine, changes, picker, await bundle("engine-lists")].flatMap(
  (each) => each.outputFiles,
)) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) {
    console.error(`${path} is not current; run npm run bundle`);
    process.exitCode = 1;
  }
}
