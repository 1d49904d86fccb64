/** PostgreSQL's text cannot hold a null character. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd');
