export function duration(ms) {
  const [value, unit] = ms < 1 ? [ms * 1000, 'µs'] : ms < 1000 ? [ms, 'ms'] : [ms / 1000, 's'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

export const verdict = (isMet, target) => `[${isMet ? 'met' : 'MISSED'}: ${target}]`;

export const printRow = (name, time, ...remarks) =>
  console.log(`  ${name.padEnd(52)}${time.padStart(9)}  ${remarks.filter(Boolean).join('  ')}`.trimEnd());
