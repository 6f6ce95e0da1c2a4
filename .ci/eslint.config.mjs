import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    // Modules do not load from file://, so the site has classic scripts only.
    languageOptions: {
      ecmaVersion: 2022,
      sourceType: "script",
      globals: { ...globals.browser, echarts: "readonly", linerpathsData: "readonly" },
    },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-shadow": "error",
      "prefer-const": "error",
      strict: ["error", "global"],
      // Users' text must never be parsed as markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Build elements and set their text instead.",
        })),
      ],
    },
  },
];
