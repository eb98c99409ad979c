// The server serves uplot.js from the WebJar.
import uPlot from "uplot";

export default uPlot;
