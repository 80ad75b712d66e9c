export const stepsTab = {};
