import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readJson } from './json-document';
import { readYaml } from './yaml-document';

function pathsIn(value) {
  if (typeof value !== 'object' || value === null) return [[], ['absent']];
  const steps = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return [[], ['absent'], ...steps.flatMap((step) => pathsIn(value[step]).map((path) => [step, ...path]))];
}

it('gives the same content and lines as the YAML parser', () => {
  const documents = fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), fc.jsonValue({ maxDepth: 3 }));
  fc.assert(
    fc.property(documents, fc.constantFrom(0, 2), (content, indent) => {
      const text = JSON.stringify(content, null, indent);
      const [json, yaml] = [readJson('f.json', text), readYaml('f.json', text)];
      fc.pre(json !== undefined);
      expect(json.content).toEqual(yaml.content);
      const paths = pathsIn(yaml.content);
      expect(paths.map(json.lineOf)).toEqual(paths.map(yaml.lineOf));
    }),
    { seed: 1 },
  );
});

it.each([
  '{ "a": 1, "a": 2 }',
  '{ "__proto__": {} }',
  '{ "a": 1, }',
  '{ a: 1 }',
  '{ "a": 1 } {}',
  '{ "a": 01 }',
  'a: 1',
])('leaves %s to the YAML parser', (text) => expect(readJson('f.json', text)).toBeUndefined());
