const PROBLEMS: Readonly<Record<string, string>> = {
  EACCES: 'You do not have permission for this file or its folder.',
  EDQUOT: 'The disk quota is used up.',
  EEXIST: 'The file already exists. Choose another name.',
  EFBIG: 'The file would be larger than the system allows.',
  EISDIR: 'This is a folder, not a file.',
  EMFILE: 'Too many files are open.',
  ENOENT: 'There is no such file or folder.',
  ENOSPC: 'The disk is full.',
  ENOTDIR: 'Part of the path is not a folder.',
  EPERM: 'You do not have permission for this file or its folder.',
  EROFS: 'The disk is read-only.',
};

/** What the operating system refused, in words. Undefined for any other kind of error. */
export function fileProblemOf(error: unknown): string | undefined {
  const { code, syscall } = Object(error) as { code?: string; syscall?: string };
  if (code === undefined || syscall === undefined) return undefined;
  return PROBLEMS[code] ?? `The system refused to ${syscall} (${code}).`;
}
