export type ExportFormat = "stl" | "json";
