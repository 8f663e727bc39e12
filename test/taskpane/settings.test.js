import { loadPreferences, savePreferences } from '../../src/taskpane/settings';

function workbookWith(text) {
  const workbook = {
    text,
    readSettings: async () => workbook.text,
    saveSettings: async (saved) => void (workbook.text = saved),
  };
  return workbook;
}

test('settings are saved with their version, and come back', async () => {
  const workbook = workbookWith(undefined);
  expect(await loadPreferences(workbook, 'curve')).toEqual({ values: {} });
  await savePreferences(workbook, 'curve', { recovery: '25%' });
  expect(workbook.text).toBe('{"version":1,"curve":{"recovery":"25%"}}');
  expect(await loadPreferences(workbook, 'curve')).toEqual({ values: { recovery: '25%' } });
});

test('keys and sections that this version does not know are kept', async () => {
  const workbook = workbookWith('{"version":1,"curve":{"rate":"3%","later":[1]},"other":{"a":1}}');
  expect((await loadPreferences(workbook, 'curve')).values).toEqual({ rate: '3%' });
  await savePreferences(workbook, 'curve', { rate: '4%' });
  expect(JSON.parse(workbook.text)).toEqual({
    version: 1,
    curve: { rate: '4%', later: [1] },
    other: { a: 1 },
  });
});

test.each([
  ['{"version":2,"curve":{"rate":"3%"}}', /newer Hazardline/],
  ['{"curve":{"rate":"3%"}}', /cannot be read/],
  ['{"version":1,"curve":7}', /cannot be read/],
  ['{"version":1,"cur', /cannot be read/],
  ['null', /cannot be read/],
])('%s is neither used nor overwritten', async (text, notice) => {
  const workbook = workbookWith(text);
  expect(await loadPreferences(workbook, 'curve')).toEqual({
    values: {},
    notice: expect.stringMatching(notice),
  });
  await savePreferences(workbook, 'curve', { rate: '4%' });
  expect(workbook.text).toBe(text);
});
