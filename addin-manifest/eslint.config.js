import js from "@eslint/js";
import globals from "globals";

const office = { Office: "readonly", Excel: "readonly", CustomFunctions: "readonly" };
const markup = "Users' text must stay text: build elements with dom.js.";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...office } },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: markup })),
      ],
    },
  },
  { files: ["test/**"], languageOptions: { globals: globals.node } },
];
