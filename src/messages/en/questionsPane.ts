export const questionsPane = {};
