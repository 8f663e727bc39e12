/** How bright a colour such as #1F1F1F is, from 0 to 1; NaN for anything else. */
function brightness(color: string): number {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(color)?.slice(1) ?? [];
  const [red, green, blue] = channels.map((hex) => parseInt(hex, 16) / 255);
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

/** Office's theme, told from its colours: `isDarkTheme` is missing from older versions of Office. */
export function officeTheme(): 'system' | 'light' | 'dark' | 'contrast' {
  const theme: Office.OfficeTheme | undefined = Office.context.officeTheme;
  const background = brightness(theme?.bodyBackgroundColor ?? '');
  if (Number.isNaN(background)) return 'system';
  // Even Office's Black theme is a dark grey; only a high-contrast one is pure black.
  if (background === 0) return 'contrast';
  return background < 0.5 ? 'dark' : 'light';
}
