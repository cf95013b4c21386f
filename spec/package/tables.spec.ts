import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithData } from '../support/data.js';
import { ROOT, run } from '../support/project.js';

describeWithData("tables from Unicode's data", () => {
  test('each generated file is what "npm run tables" would write', () => {
    const report = run(process.execPath, ['scripts/tables.mjs', '--check'], { cwd: ROOT });
    const files = readdirSync(join(ROOT, 'lib'), { recursive: true }).filter((path) =>
      /generated\/.+/.test(path),
    );
    expect(report.trim().split('\n').sort()).toEqual(
      files.map((path) => `fresh lib/${path}`).sort(),
    );
  });
});
