/** Text that YAML would take for something else. */
const NEEDS_QUOTES = /^(null|~|)$/i;

/** Content as a file that reads back the same, with a row of a table on each line. */
export async function yamlText(content: object): Promise<string> {
  const { Document, isMap, visit } = await import('yaml');
  const asText = JSON.stringify(content, (_, value: unknown) => (typeof value === 'boolean' ? String(value) : value));
  const document = new Document(JSON.parse(asText), { schema: 'failsafe', aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, { items }) {
      for (const item of items) if (isMap(item)) item.flow = true;
    },
    Scalar(_, scalar) {
      if (NEEDS_QUOTES.test(String(scalar.value))) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document.toString({ lineWidth: 0 });
}
