import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: ["tsconfig.json", "static/tsconfig.json", "static/boot/tsconfig.json"] },
    },
    // The type checker knows the globals of each environment.
    rules: { "no-undef": "off" },
  },
);
