import { yamlText } from '@ballast/filing';
import { type Filing, listed } from './filing';

export function filingYaml(filing: Filing): Promise<string> {
  const { format, company, asOf, note, holdings, sources, fromHistory, ...sections } = listed(filing);
  return yamlText({ format, company, asOf, note, ...sections, holdings, sources });
}
