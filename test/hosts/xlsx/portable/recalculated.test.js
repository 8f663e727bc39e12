import fc from 'fast-check';
import { portableCopy } from '../../../../src/hosts/xlsx/portable/portableCopy';
import { ZipPackage } from '../../../../src/read/files/zipPackage';
import { resaved, savedAgain } from '../../../support/libreOffice';
import { describeWithLibreOffice } from '../../../support/programs';
import { valuesInFile } from '../../../support/workbookFiles';
import { LIVE_FUNCTIONS, randomInputs, randomLayout, sheetsOf } from './randomWorkbook';
import { calculatedFile, misses, placesOf, reasonsOf, retypedFile } from './support';

const SLOW = 300_000;
const seeds = Array.from(
  { length: Number(process.env.FUZZ_RUNS ?? 3) },
  (_, i) => fc.readConfigureGlobal().seed + 3 * i,
);

describeWithLibreOffice('a copy whose inputs are retyped, calculated by LibreOffice from scratch', () => {
  test.each(seeds)(
    "gives the add-in's figures for random workbook %i",
    async (seed) => {
      const layout = randomLayout(seed);
      const [first, second] = [randomInputs(seed + 1), randomInputs(seed + 2)];
      const copy = await portableCopy(await calculatedFile(sheetsOf(layout, first), layout.names));
      expect(reasonsOf(copy)).toEqual({});
      expect(new Set(copy.live.flatMap(({ functions }) => functions))).toEqual(new Set(LIVE_FUNCTIONS));

      const expected = await valuesInFile(await calculatedFile(sheetsOf(layout, second), layout.names));
      const actual = await valuesInFile(await resaved(retypedFile(copy.bytes, second)));
      expect(Object.values(expected).filter((value) => /^#/.test(value))).toEqual([]);
      expect(misses(actual, expected, layout.isAmount)).toEqual([]);
    },
    SLOW,
  );

  test(
    'can be made from a file in the spelling of LibreOffice, once that has its values again',
    async () => {
      const sheets = (hazard) => ({
        Own: {
          A1: [[1], [4]],
          B1: hazard,
          C1: '=HAZARD.SURVIVAL(A1:A2,B1)',
          D1: '=2*HAZARD.SURVIVAL(A2,B1)',
        },
      });
      const original = await calculatedFile(sheets(0.02));
      const file = new ZipPackage(await savedAgain(original));
      // Lacking the add-in, it saves each call as #NAME?.
      await expect(portableCopy(file.zipped())).rejects.toMatchObject({
        faults: [{ address: 'C1' }, { address: 'D1' }],
      });

      const values = await valuesInFile(original);
      file.rewrite('xl/worksheets/sheet1.xml', (xml) =>
        xml.replace(
          /(<c r="(\w+)"[^>]*) t="e"(>.*?<v>)#NAME\?/g,
          (_, start, address, middle) => start + middle + values[`Own!${address}`],
        ),
      );
      const copy = await portableCopy(file.zipped());
      const actual = await valuesInFile(await resaved(retypedFile(copy.bytes, { Own: { B1: 0.05 } })));
      expect(
        misses(actual, { 'Own!C1': Math.exp(-0.05), 'Own!C2': Math.exp(-0.2), 'Own!D1': 2 * Math.exp(-0.2) }),
      ).toEqual([]);
    },
    SLOW,
  );

  test(
    "keeps the README's two formulas live",
    async () => {
      const disney = (spreads) => ({
        A1: [['Term', 'Spread (bp)'], ...[1, 2, 3, 5, 7, 10].map((term, i) => [term, spreads[i]])],
      });
      const formulas = {
        D1: '=HAZARD.BOOTSTRAP(A1:A7, B1:B7, 5%, 40%, , "annual table")',
        K1: '=CDS.PARSPREAD(4, D1#, 5%, 40%, , "annual table")',
      };
      const copy = await portableCopy(
        await calculatedFile({ Disney: { ...disney([9, 13, 20, 33, 47, 61]), ...formulas } }),
      );
      expect(placesOf(copy.live)).toEqual(['Disney!D1', 'Disney!K1']);
      expect((await valuesInFile(await resaved(copy.bytes)))['Disney!K1'] * 1e4).toBeCloseTo(28.1, 1);

      const wider = disney([50, 75, 90, 140, 160, 170]);
      const expected = await valuesInFile(await calculatedFile({ Disney: { ...wider, ...formulas } }));
      expect(
        misses(await valuesInFile(await resaved(retypedFile(copy.bytes, { Disney: wider }))), expected),
      ).toEqual([]);
    },
    SLOW,
  );
});
