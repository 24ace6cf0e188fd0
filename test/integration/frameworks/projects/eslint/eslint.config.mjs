import { defineConfig } from "eslint/config";
import { recommended } from "surefetch/eslint";
import tseslint from "typescript-eslint";

export default defineConfig(
  tseslint.configs.base,
  { languageOptions: { parserOptions: { projectService: true } } },
  recommended,
);
