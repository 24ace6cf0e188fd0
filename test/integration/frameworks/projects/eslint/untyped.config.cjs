const { recommended } = require("surefetch/eslint");

module.exports = [require("typescript-eslint").configs.base, recommended];
