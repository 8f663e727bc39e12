// Opens the built add-in under the npm copy of office.js, unmodified, with a stand-in host behind it.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { JSDOM, ResourceLoader, VirtualConsole } from 'jsdom';

const CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const OFFICE_COPY = join(__dirname, '../../../node_modules/@microsoft/office-js/dist');

/** Runs in the page before office.js, and gives it what desktop Excel would. Telemetry is off. */
function installBridge({ sets, theme }) {
  const context = {
    GetAppType: 1,
    GetSolutionRef: 'stand-in',
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: 'en-US',
    GetAppDataLocale: 'en-US',
    GetDocUrl: '',
    GetAppCapabilities: 0,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 1,
    GetSolutionToken: '',
    GetSettings: { Read() {} },
    GetSupportedMatrix: JSON.stringify(sets),
    GetOfficeThemeInfo: JSON.stringify(theme ?? {}),
  };
  const external = {
    GetHostInfo: () => 'Excel$Win32$16.01$en-US$$$disableLogging$3',
    GetLoggingAllowed: () => false,
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    // The common API's own channel, whose answers come as COM arrays.
    async Execute(method, parameters, done) {
      const answer = await window.askHost(method, [...parameters]);
      const asCom = (items) => ({ toArray: () => items });
      if (answer) done(asCom(answer.map((part) => (Array.isArray(part) ? asCom(part) : part))));
    },
    RegisterEvent() {},
  };
  Object.defineProperty(window, 'external', { value: external, writable: true });
  window._richApiNativeBridge = { sendMessageToHost: (text) => void window.toHost(text) };
}

class OfficeCopy extends ResourceLoader {
  fetch(url) {
    if (!url.startsWith(CDN)) throw new Error(`Request that leaves this machine: ${url}`);
    return Object.assign(readFile(join(OFFICE_COPY, url.slice(CDN.length))), { abort() {} });
  }
}

export function connect(host, window) {
  window.toHost = (text) => host.receive(text);
  window.askHost = async (method, parameters) => host.files.answer(method, parameters);
  host.send = (text) => window._richApiNativeBridge.onMessageFromHost(text);
}

/** A jsdom window that has run office.js and then `script`. Close it afterwards. */
export async function openInJsdom(host, script = '') {
  const { window } = new JSDOM(`<script src="${CDN}office.js"></script><script>run()</script>`, {
    url: 'https://localhost/taskpane.html',
    runScripts: 'dangerously',
    resources: new OfficeCopy(),
    virtualConsole: new VirtualConsole().on('jsdomError', (error) => console.error(error)),
    beforeParse(window) {
      connect(host, window);
      window.run = () => window.eval(`${script};Office.onReady()`);
      window.eval(`(${installBridge})(${JSON.stringify(host.traits)})`);
    },
  });
  await host.whenReady;
  // The web's own transport is not imitated: only the platform's name, and its limit on results.
  if (host.traits.isOnTheWeb) {
    const { context, PlatformType } = window.Office;
    const onTheWeb = Object.create(context, { platform: { value: PlatformType.OfficeOnline } });
    window.Office = Object.create(window.Office, { context: { value: onTheWeb } });
  }
  return window;
}

/** The built taskpane.html in Chromium, at a task pane's size. `browser` is from `useBrowser`. */
export async function openInChromium(host, browser) {
  const page = await browser.newPage({ viewport: { width: 350, height: 760 } });
  host.send = (text) =>
    page
      .evaluate((message) => window._richApiNativeBridge.onMessageFromHost(message), text)
      .catch((error) => page.isClosed() || Promise.reject(error));
  await page.exposeFunction('toHost', (text) => host.receive(text));
  await page.exposeFunction('askHost', (method, parameters) => host.files.answer(method, parameters));
  await page.addInitScript(installBridge, host.traits);
  await page.goto(browser.urlOf('taskpane.html'));
  await host.whenReady;
  return page;
}
