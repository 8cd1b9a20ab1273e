// A chart as a vector PDF, with its fonts embedded. A pixel of the SVG is a point.
import { Buffer } from "node:buffer";
import { fontFile, sizeOf } from "./render.ts";

/** The part of PDFKit that is used. */
interface PdfDocument extends AsyncIterable<Uint8Array> {
  registerFont(name: string, bytes: Uint8Array): void;
  font(name: string, size?: number): PdfDocument;
  widthOfString(text: string): number;
  end(): void;
}

const FACES = ["DejaVuSans", "DejaVuSerif", "DejaVuSansMono"];

/** The face that stands in for a theme's font. */
function faceOf(family: string, bold: boolean): string {
  const isSerif = /(?<!sans-)serif|times|georgia|roman|palatino|garamond/i.test(family);
  return FACES[/mono|courier/i.test(family) ? 2 : +isSerif] + (bold ? "-Bold" : "");
}

export interface PdfWriter {
  /** The width of a text in the font that the PDF will have. */
  measure(text: string, family: string, size: number, bold: boolean): number;
  write(svg: string): Promise<Uint8Array>;
}

export async function pdfWriter(): Promise<PdfWriter> {
  const [{ default: PdfKit }, { default: drawSvg }] = await Promise.all([
    import("pdfkit"),
    import("svg-to-pdfkit"),
  ]);
  const fonts = FACES.flatMap((face) => [face, `${face}-Bold`]).map((face) =>
    [face, Buffer.from(fontFile(face))] as const
  );
  function open(size?: number[]): PdfDocument {
    // A fixed date, so that the same results give the same bytes.
    const info = { Creator: "puzzlebench", CreationDate: new Date(0) };
    const pdf: PdfDocument = new PdfKit({ size, margin: 0, info, font: null, pdfVersion: "1.4" });
    for (const [face, bytes] of fonts) pdf.registerFont(face, bytes);
    return pdf;
  }
  const ruler = open();
  return {
    measure: (text, family, size, bold) =>
      ruler.font(faceOf(family, bold), size).widthOfString(text),
    async write(svg) {
      const pdf = open(sizeOf(svg));
      drawSvg(pdf, svg, 0, 0, { assumePt: true, fontCallback: faceOf });
      pdf.end();
      return Buffer.concat(await Array.fromAsync(pdf));
    },
  };
}
