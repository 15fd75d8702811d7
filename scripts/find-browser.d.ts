export function launchOptions(): { executablePath?: string };
