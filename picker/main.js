// This module becomes static/js/picker.js. A page may load that twice.

import { NicePicker } from "./element.js";

if (!customElements.get("nice-picker")) customElements.define("nice-picker", NicePicker);
