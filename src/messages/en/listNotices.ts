export const listNotices = {};
