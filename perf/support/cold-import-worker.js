// Plain JavaScript, since a TypeScript loader would slow each import that follows.
if (process.argv.includes("--after-fetch")) new Request("http://localhost/");

const cpuBefore = process.cpuUsage();
const start = process.hrtime.bigint();
await import(process.argv[2]);
const wallMs = Number(process.hrtime.bigint() - start) / 1e6;
const { user, system } = process.cpuUsage(cpuBefore);
console.log(JSON.stringify({ cpuMs: (user + system) / 1000, wallMs }));
