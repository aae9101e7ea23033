export const description = '10,000 moving sprites, alone and with 300 lines over them';
export const engines = ['mortise-sprites', 'mortise'];

export const spriteCount = 10_000;
export const lineCount = 300;
