// Writes pictures and sheets as PNG, JPEG and PDF files.
import { crc32, deflateSync } from "node:zlib";
import jpeg from "jpeg-js";

export function pngChunk(type, body) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), body.length + 8);
  return chunk;
}

/** `rows` holds the packed samples of each row, where they are not the picture's greys. */
export function pngOf(
  { width, height, grey, dpi },
  { depth = 8, type = 0, rows, chunks = [], interlace = 0 } = {},
) {
  const numbers = (first, second, ...rest) => {
    const body = Buffer.from([...new Uint8Array(8), ...rest]);
    body.writeUInt32BE(first);
    body.writeUInt32BE(second, 4);
    return body;
  };
  const lines =
    rows ?? Array.from({ length: height }, (_, y) => grey.subarray(y * width, (y + 1) * width));
  const perMetre = Math.round(dpi / 0.0254);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    pngChunk("IHDR", numbers(width, height, depth, type, 0, 0, interlace)),
    ...(dpi ? [pngChunk("pHYs", numbers(perMetre, perMetre, 1))] : []),
    ...chunks,
    pngChunk(
      "IDAT",
      deflateSync(Buffer.concat(lines.flatMap((row) => [Buffer.of(0), row])), { level: 3 }),
    ),
    pngChunk("IEND", Buffer.alloc(0)),
  ]);
}

export function jpegOf({ width, height, grey, dpi }, quality) {
  const pixels = new Uint32Array(grey.length).map((_, i) => 0x010101 * grey[i]);
  const { data } = jpeg.encode({ width, height, data: new Uint8Array(pixels.buffer) }, quality);
  if (dpi) data.set([1, dpi >> 8, dpi & 255, dpi >> 8, dpi & 255], 13);
  return data;
}

const points = (mm) => Number(((mm * 72) / 25.4).toFixed(3));

/** A page that draws a sheet with paths and text. */
export function vectorPage({ size, lines, arrows, texts }) {
  const path = (corners) =>
    corners.map((p, i) => `${p.map(points).join(" ")} ${i ? "l" : "m"}`).join(" ");
  const written = ({ text, at: [x, y], height, upright }) => {
    const [along, up] = [-0.39 * height * text.length, -height / 2];
    const place = upright ? [x - up, y + along] : [x + along, y + up];
    const matrix = `${upright ? "0 1 -1 0" : "1 0 0 1"} ${place.map(points).join(" ")}`;
    return `BT /F ${points(height / 0.7)} Tf ${matrix} Tm (${text}) Tj ET`;
  };
  const content = [
    ...lines.map(
      (line) =>
        `${points(line.width)} w [${line.dashes.map(points).join(" ")}] 0 d ${path(line.points)} S`,
    ),
    ...arrows.map((corners) => `${path(corners)} f`),
    ...texts.map(written),
  ];
  return { size: size.map(points), content: content.join("\n") };
}

/** A page that shows nothing but a picture, at its resolution. */
export function scannedPage(picture, quality) {
  const size = [picture.width, picture.height].map((pixels) => (pixels * 72) / picture.dpi);
  const coding = quality ? "/DeviceRGB /Filter /DCTDecode" : "/DeviceGray /Filter /FlateDecode";
  return {
    size,
    content: `${size[0]} 0 0 ${size[1]} 0 0 cm /X Do`,
    object: {
      entries: `/Subtype /Image /Width ${picture.width} /Height ${picture.height} /BitsPerComponent 8 /ColorSpace ${coding}`,
      data: quality ? jpegOf(picture, quality) : deflateSync(picture.grey),
    },
  };
}

/** A page is `{ size, content }`, with further `entries` and one external `object`, /X, if need be. */
export function pdfOf(pages, { trailer = "", catalogue = "", resources = "", extra = [] } = {}) {
  const objects = [`<< /Type /Catalog /Pages 2 0 R ${catalogue} >>`, "", ...extra];
  const add = (object) => `${objects.push(object)} 0 R`;
  const stream = ({ entries = "", data }) =>
    add(
      `<< ${entries} /Length ${data.length} >>\nstream\n${Buffer.from(data).toString("latin1")}\nendstream`,
    );
  const font = add("<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>");
  const kids = pages.map(({ size, content, entries = "", object }) => {
    const used = `/Font << /F ${font} >> ${object ? `/XObject << /X ${stream(object)} >>` : ""} ${resources}`;
    const box = `/MediaBox [0 0 ${size.join(" ")}]`;
    return add(
      `<< /Type /Page /Parent 2 0 R ${box} /Resources << ${used} >> /Contents ${stream({ data: content })} ${entries} >>`,
    );
  });
  objects[1] = `<< /Type /Pages /Kids [${kids.join(" ")}] /Count ${kids.length} >>`;
  let text = "%PDF-1.5\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, i) => {
    table += `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(text + table + end, "latin1");
}

export const coverPage = { size: [595, 842], content: "BT /F 24 Tf 99 700 Td (Drawings) Tj ET" };

/** Its password is not the empty one. */
export const lockedPdf = pdfOf([coverPage], {
  extra: [
    `<< /Filter /Standard /V 1 /R 2 /P -4 /O <${"ab".repeat(32)}> /U <${"cd".repeat(32)}> >>`,
  ],
  trailer: "/Encrypt 3 0 R /ID [<01> <01>]",
});
