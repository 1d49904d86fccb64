import { readFileSync } from 'node:fs';

export const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');
export const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map((match) => match[1]);
