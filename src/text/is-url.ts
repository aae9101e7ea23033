/** Whether it starts with a scheme. A Windows drive's one letter is not one. */
export const isUrl = (path: string): boolean => /^[a-z][\w+.-]+:/i.test(path);
