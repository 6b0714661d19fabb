/* The report, the letter and the package, from the form of a result. */
#include "letter/letter.h"
#include "package/package.h"
#include "web/archive.h"
#include "web/draft.h"
#include "web/office.h"
#include "web/pages.h"

/* No data where none was chosen. */
static struct source one_file(struct visit *visit, const char *key)
{
    const struct sources files = post_files(visit->post, &visit->arena, key);
    return files.count ? files.items[0] : (struct source){0};
}

static bool make_letter(struct visit *visit, struct order *order, json_t *result)
{
    const struct source earlier = one_file(visit, "previous");
    order->office = office_from_form(visit);
    order->decisions = one_file(visit, "decisions");
    return (!earlier.bytes.data ||
            previous_read(&order->previous, &visit->arena, earlier, &visit->problems)) &&
           press_document(&visit->reply.body, result, order, visit->assessor, &visit->problems);
}

static bool make_package(struct visit *visit, struct order *order, json_t *result)
{
    struct arena *arena = &visit->arena;
    struct sources files = post_files(visit->post, arena, "enclosure");
    for (size_t i = 0; i < files.count; i++)
        *PUSH(arena, &order->enclosures) = enclosure_make(arena, files.items[i], NULL);
    return package_make(&files, arena, result, order, visit->assessor, &visit->problems) &&
           archive_write(&visit->reply.body, &files, visit->now, &visit->problems);
}

static bool make(struct visit *visit, struct order *order, json_t *result)
{
    if (order->form == FORM_LETTER)
        return make_letter(visit, order, result);
    if (order->form == FORM_PACKAGE)
        return make_package(visit, order, result);
    return press_document(&visit->reply.body, result, order, visit->assessor, &visit->problems);
}

static void download(struct visit *visit, enum form form, const char *name)
{
    struct draft draft;
    if (!draft_read(&draft, visit))
        return;
    struct order order = {.form = form, .request = &draft.request};
    struct check check = {0};
    const bool checked = draft.request.input.sources.count &&
                         check_run(&check, visit->assessor, &draft.request, &visit->problems);
    /* The page checks her again, and so finds the same errors and warnings again. */
    if (!checked)
        problems_release(&visit->problems);
    if (checked && make(visit, &order, check.result))
        visit_offer(visit, submission_text(&check.submission, NULL, "name"), name);
    else
        page_check(visit);
    check_release(&check);
}

void download_report(struct visit *visit)
{
    download(visit, FORM_REPORT, "report.pdf");
}

void download_letter(struct visit *visit)
{
    download(visit, FORM_LETTER, "letter.pdf");
}

void download_package(struct visit *visit)
{
    download(visit, FORM_PACKAGE, "package.zip");
}
