const DESKTOP_STEPS = {
  win32: (manifest, id) => `In Excel for Windows:
  1. Run once, in another window:
     reg add HKCU\\Software\\Microsoft\\Office\\16.0\\WEF\\Developer /v ${id} /d "${manifest}" /f
  2. Restart Excel, and choose Home > Add-ins > Hazardline.`,

  darwin: (manifest) => `In Excel for Mac:
  1. Run once, in another window:
     mkdir -p ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef
     cp "${manifest}" ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef/hazardline.xml
  2. Restart Excel, and choose Home > Add-ins > Hazardline.`,
};

const webSteps = (manifest) => `In Excel on the web, in a browser on this machine:
  1. Open a workbook, and choose Home > Add-ins > More Settings > Upload My Add-in.
  2. Upload ${manifest}`;

/** How to sideload a manifest into the Excels that `platform`, as Node names it, can run. */
export const sideloadSteps = (platform, manifest, id) =>
  [
    DESKTOP_STEPS[platform]?.(manifest, id),
    webSteps(manifest),
    'Then open Hazardline on the Home tab and run its self-check. If something fails, see docs/deployment.md.',
  ]
    .filter(Boolean)
    .join('\n\n');
