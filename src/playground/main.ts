import { UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import english from '@univerjs/preset-sheets-core/locales/en-US';
import { createUniver, LocaleType } from '@univerjs/presets';

const { univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: english },
  presets: [UniverSheetsCorePreset({ container: 'grid' })],
});
univerAPI.createWorkbook({});
