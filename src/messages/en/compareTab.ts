export const compareTab = {};
