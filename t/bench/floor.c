/* libharu alone, drawing pages that are already laid out: floor FONTS STEPS OUTPUT.pdf
 * steps.py makes the steps from one of Keelmark's PDFs. */
#include <hpdf.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { FACES = 3, LONGEST = 4096 };

/* `length` bytes of UTF-8 follow a step that shows text. */
struct step {
    uint16_t kind, length;
    float at[6];
};

struct drawing {
    HPDF_Doc pdf;
    HPDF_Page page;
    HPDF_Font fonts[FACES];
    const char *font_folder;
};

static void on_error(HPDF_STATUS error, HPDF_STATUS detail, void *data)
{
    (void)data;
    fprintf(stderr, "floor: libharu's error 0x%04lX, %lu\n", error, detail);
    exit(EXIT_FAILURE);
}

static HPDF_Font font_of(struct drawing *drawing, unsigned face)
{
    static const char *const NAMES[FACES] = {"regular", "bold", "fallback"};
    if (!drawing->fonts[face]) {
        char path[LONGEST];
        snprintf(path, sizeof path, "%s/%s.ttf", drawing->font_folder, NAMES[face]);
        drawing->fonts[face] = HPDF_GetFont(
            drawing->pdf, HPDF_LoadTTFontFromFile(drawing->pdf, path, HPDF_TRUE), "UTF-8");
    }
    return drawing->fonts[face];
}

/* The letters are those of steps.py. */
static HPDF_STATUS take(struct drawing *drawing, const struct step *step, const char *text)
{
    HPDF_Page page = drawing->page;
    const float *at = step->at;
    const HPDF_UINT16 dashes[] = {(HPDF_UINT16)at[0], (HPDF_UINT16)at[1]};
    switch (step->kind) {
    case 'P':
        drawing->page = HPDF_AddPage(drawing->pdf);
        return HPDF_Page_SetSize(drawing->page, HPDF_PAGE_SIZE_A4, HPDF_PAGE_PORTRAIT);
    case 'g':
        return HPDF_Page_SetRGBFill(page, at[0], at[1], at[2]);
    case 'G':
        return HPDF_Page_SetRGBStroke(page, at[0], at[1], at[2]);
    case 'w':
        return HPDF_Page_SetLineWidth(page, at[0]);
    case 'd':
        return HPDF_Page_SetDash(page, dashes, dashes[0] ? 2 : 0, 0);
    case 'm':
        return HPDF_Page_MoveTo(page, at[0], at[1]);
    case 'l':
        return HPDF_Page_LineTo(page, at[0], at[1]);
    case 'c':
        return HPDF_Page_CurveTo(page, at[0], at[1], at[2], at[3], at[4], at[5]);
    case 'r':
        return HPDF_Page_Rectangle(page, at[0], at[1], at[2], at[3]);
    case 'S':
        return HPDF_Page_Stroke(page);
    case 's':
        return HPDF_Page_ClosePathStroke(page);
    case 'b':
        return HPDF_Page_ClosePathFillStroke(page);
    case 'f':
        return HPDF_Page_Fill(page);
    case 'B':
        return HPDF_Page_BeginText(page);
    case 'E':
        return HPDF_Page_EndText(page);
    case 'D':
        return HPDF_Page_MoveTextPos(page, at[0], at[1]);
    case 'F':
        return HPDF_Page_SetFontAndSize(page, font_of(drawing, (unsigned)at[0] % FACES), at[1]);
    case 'T':
        return HPDF_Page_ShowText(page, text);
    default:
        return HPDF_INVALID_PARAMETER;
    }
}

int main(int argc, char **argv)
{
    FILE *steps = argc == 4 ? fopen(argv[2], "rb") : NULL;
    if (!steps) {
        fputs("usage: floor FONTS STEPS OUTPUT.pdf\n", stderr);
        return EXIT_FAILURE;
    }
    struct drawing drawing = {.pdf = HPDF_New(on_error, NULL), .font_folder = argv[1]};
    HPDF_SetCompressionMode(drawing.pdf, HPDF_COMP_ALL);
    HPDF_UseUTFEncodings(drawing.pdf);
    static char text[UINT16_MAX + 1];
    HPDF_STATUS status = HPDF_OK;
    for (struct step step; status == HPDF_OK && fread(&step, sizeof step, 1, steps) == 1;) {
        text[fread(text, 1, step.length, steps)] = '\0';
        status = take(&drawing, &step, text);
    }
    fclose(steps);
    status = status == HPDF_OK ? HPDF_SaveToFile(drawing.pdf, argv[3]) : status;
    HPDF_Free(drawing.pdf);
    return status == HPDF_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
