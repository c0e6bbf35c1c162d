import { readFileSync } from "node:fs";

import js from "@eslint/js";
import globals from "globals";

// tsconfig.json excludes the bundles, and the scripts that are older than these checks.
const { exclude } = JSON.parse(readFileSync(new URL("tsconfig.json", import.meta.url), "utf8"));

export default [
  { ignores: [...exclude, ".venv/", "build/", "site/", "tests/stored/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["static/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, nicepress: "readonly" } },
  },
  {
    files: ["engine/**/*.js"],
    languageOptions: { globals: globals["shared-node-browser"] },
    // Prettier leaves comments, strings and patterns as long as they are.
    rules: { "max-len": ["error", 110] },
  },
  {
    files: ["picker/*.js"],
    languageOptions: { globals: { ...globals.browser, pickerSettings: "readonly" } },
    rules: { "max-len": ["error", 110] },
  },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
];
