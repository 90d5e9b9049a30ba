import js from "@eslint/js";
import globals from "globals";

// The report joins its scripts into one element, so they are classic scripts that share a few globals.
export default [
  js.configs.recommended,
  {
    languageOptions: { ecmaVersion: 2023, sourceType: "script", globals: { ...globals.browser, uPlot: "readonly" } },
    rules: {
      complexity: ["error", 12],
      curly: "error",
      eqeqeq: "error",
      "max-depth": ["error", 3],
      "max-statements": ["error", 25, { ignoreTopLevelFunctions: true }],
      "no-eval": "error",
      "no-nested-ternary": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map(property => ({
          property,
          message: "A user's text must stay text.",
        })),
      ],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
