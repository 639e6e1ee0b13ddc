import { readYamlDocument } from '@plinth/kit';
import { InvalidValue } from '@plinth/schema';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { DumpParser } from '../../gateway/src/netbox-import/dump-parser.ts';
import { OperatorError } from '../../gateway/src/operator-error.ts';
import { parseConditions } from '../../subgraphs/automation/src/events/conditions.ts';
import { Unreadable } from '../../subgraphs/automation/src/files/problems.ts';
import { readRecords } from '../../subgraphs/automation/src/files/records.ts';
import { isoDate } from '../../subgraphs/automation/src/import/dates.ts';
import { plainNumber } from '../../subgraphs/automation/src/import/numbers.ts';
import { TemplateSyntaxError } from '../../subgraphs/automation/src/templates/dialect/tokens.ts';
import { translate } from '../../subgraphs/automation/src/templates/dialect/translate.ts';
import { onlyBlockIn, pemOf } from '../../subgraphs/plugins/certificates/x509/pem.ts';
import { parseCss } from '../../subgraphs/plugins/device-view/layout/css.ts';
import { LayoutError } from '../../subgraphs/plugins/device-view/layout/grid.ts';
import { parseYaml } from '../../subgraphs/plugins/device-view/layout/yaml.ts';
import { render, TemplateError } from '../../subgraphs/plugins/interface-naming/template.ts';
import { smallDump } from '../netbox-import/small-dump.ts';

const SEED = Number(process.env.SEED ?? 12);
const RUNS = Number(process.env.RUNS ?? 300);

const piece = fc.oneof(
  fc.constantFrom(...'\0\ud800\ufeff\n\r\t "\'\\,;:.-|#%&*!?<>/()[]{}0'),
  fc.constantFrom('', '', '-1', '1e999', '99999999999', 'null', '__proto__', 'constructor'),
);

/** A sound sample with a few edits gets much further into a parser than random text does. */
const damaged = (sample: string) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(sample.length)), fc.nat(6), piece), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        sample,
      ),
    );

const file = (name: string) => (content: string | Uint8Array) =>
  readRecords({ name, base64: Buffer.from(content).toString('base64') }, {}, () => true, []);

const WORKBOOK = {
  'xl/workbook.xml': '<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels':
    '<Relationships><Relationship Id="a" Target="worksheets/a.xml"/></Relationships>',
  'xl/sharedStrings.xml': '<sst><si><t>name</t></si><si><r><t>_x0041_</t></r></si></sst>',
  'xl/styles.xml':
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  'xl/worksheets/a.xml':
    '<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row><row r="2"><c r="A2" s="1"><v>46135</v></c><c r="B2" s="0"><v>7</v></c></row></sheetData></worksheet>',
};

const zipped = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 0,
    mtime: '2026-01-01',
  });

function readDump(text: string) {
  const parser = new DumpParser('netbox.sql');
  Array.from(parser.read(text.split('\n')));
  parser.finish();
}

const YAML = '- &a { name: A, tags: [x, "y"] }\n- <<: *a\n  size: 0x10\n  note: |\n    text\n';

type Case = [name: string, sample: string, parse: (text: string) => unknown, refusal: unknown];

it.each<Case>([
  ['CSV', 'sep=;\nname;slug\n"A ""x""";="010"\nB;b\n', file('a.csv'), Unreadable],
  ['JSON', '[{"name": "A", "tags": ["x"]},\n{"size": 1.5}]', file('a.json'), Unreadable],
  ['YAML objects', YAML, file('a.yaml'), Unreadable],
  ['a YAML document', YAML, readYamlDocument, InvalidValue],
  ...Object.entries(WORKBOOK).map(([part, sample]): Case => [
    part,
    sample,
    (xml) => file('a.xlsx')(zipped({ ...WORKBOOK, [part]: xml })),
    Unreadable,
  ]),
  [
    'a zip archive',
    Buffer.from(zipped(WORKBOOK)).toString('latin1'),
    (bytes) => file('a.xlsx')(Buffer.from(bytes, 'latin1')),
    Unreadable,
  ],
  ['a date', '23/04/2026 1:30:00 pm +02', (text) => isoDate(text, true), InvalidValue],
  ['a number', '-1 234,567', (text) => plainNumber(text, false, {}), InvalidValue],
  ['a dump', smallDump(), readDump, OperatorError],
  [
    'a template',
    '{% for a in b[1:] if a is odd %}{{ "%s" % a | f(x=1) }}{# c #}{% do l.append({"k": a}) %}{% endfor %}{% raw %}{{{% endraw %}',
    (text) => translate(text, {}),
    TemplateSyntaxError,
  ],
  [
    'conditions',
    '{ or: [{ attr: a.b, op: regex, value: "^x+" }, { attr: n, op: gt, value: 1, negate: true }] }',
    (text) => parseConditions(readYamlDocument(text).data),
    InvalidValue,
  ],
  [
    'a name template',
    'Eth{({slot} + 1) * 4 // 2}/{port}',
    (text) => render(text, { slot: 1, port: '2' }),
    TemplateError,
  ],
  [
    'a CSS layout',
    '.deviceview.area.dRear { grid-template-areas: "x p1 up" "x p2 up"; background-color: red; }',
    parseCss,
    LayoutError,
  ],
  [
    'a YAML layout',
    'views:\n  front: { rows: [blank: 2, sequence: { prefix: p, count: 8 }] }\n  rear: { copy_from: front, elements: [{ key: a, at: { row: 1, col: 20 } }] }',
    parseYaml,
    LayoutError,
  ],
  [
    'PEM',
    pemOf(Buffer.from('content'), 'CERTIFICATE'),
    (text) => onlyBlockIn(text, 'CERTIFICATE'),
    InvalidValue,
  ],
])('reads %s with junk in it, or refuses it in its own words', (_, sample, parse, refusal) => {
  parse(sample);
  fc.assert(
    fc.property(damaged(sample), (text) => {
      try {
        parse(text);
      } catch (error) {
        expect(error).toBeInstanceOf(refusal);
      }
    }),
    { seed: SEED, numRuns: RUNS },
  );
});
