import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

/** It runs in the page itself, which has no frames, and spends no time describing what passes. */
export const axeOn = (page: Page) => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
