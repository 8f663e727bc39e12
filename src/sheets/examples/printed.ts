/** A figure as a page shows it, such as "0.223%", "-200 bp" or "58,128". */
export interface Printed {
  readonly value: number;
  /** What a decimal is multiplied by to be in the unit of `value`. */
  readonly scale: number;
  /** Half of the last digit shown, in the same unit. */
  readonly rounding: number;
  /** The number format that shows the page's digits, and `extra` more. */
  readonly format: (extra?: number) => string;
}

export function readPrinted(text: string): Printed {
  const parts = /^(-?[\d,]+)(?:\.(\d+))?(%| bp)?$/.exec(text);
  if (!parts) throw new Error(`${text} is no printed figure.`);
  const [, whole, decimals = '', unit = ''] = parts;
  const places = decimals.length + (unit === '%' ? 2 : 0);
  return {
    value: Number(`${whole.replaceAll(',', '')}${decimals}e${-places}`),
    scale: unit === ' bp' ? 10_000 : 1,
    rounding: Number(`5e${-places - 1}`),
    format(extra = 0) {
      const digits = decimals.length + extra;
      const fraction = digits > 0 ? `.${'0'.repeat(digits)}` : '';
      return `${whole.includes(',') ? '#,##0' : '0'}${fraction}${unit === ' bp' ? '" bp"' : unit}`;
    },
  };
}
