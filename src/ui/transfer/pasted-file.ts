export const pastedFile = (text: string): File => new File([text], 'Pasted table');
