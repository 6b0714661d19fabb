#!/usr/bin/perl
# The page's flows in a real browser. KEELMARK_SCREENSHOTS=DIR also keeps a picture of each page.
use v5.36;
use utf8;
use lib 't/lib';
use Browser;
use Keelmark;
use Letters;
use Server;
use Test::More;

if (!Browser::is_installed()) {
    BAIL_OUT('chromium and chromedriver are needed') if $ENV{KEELMARK_NEED_BROWSER};
    plan skip_all => "Chromium is not installed; 'make test-browser' installs it";
}
my ($TAB, $ENTER) = ("\x{E004}", "\x{E007}");
my $server  = Server->new;
my $browser = Browser->new;
END { local $?; $browser->quit if $browser }

sub start($page) { return $browser->go("$server->{address}/$page") }

# What must hold of every page, wide and narrow.
sub faults_of($name) {
    my $language = $browser->script('return document.documentElement.lang');
    my @faults;
    for my $width (360, 1200) {
        $browser->resize($width, 900);
        push @faults, "wider than $width px in $language"
          if $browser->script('const page = document.documentElement; return page.scrollWidth > page.clientWidth');
        $browser->screenshot("$ENV{KEELMARK_SCREENSHOTS}/$name-$language-$width.png") if $ENV{KEELMARK_SCREENSHOTS};
    }
    return @faults, $browser->complaints, @{ $browser->script(<<~'JS') };
        const all = (selector) => [...document.querySelectorAll(selector)];
        return [
          ...all("input:not([type=hidden]), select, textarea").filter((field) => !field.labels.length && !field.ariaLabel),
          ...all(".status").filter((status) => !/\p{L}/u.test(status.textContent)),
          ...all("[id]").filter((element) => document.getElementById(element.id) !== element),
          ...all("a[href^='#']").filter((link) => !document.getElementById(link.hash.slice(1))),
        ].map((element) => element.outerHTML);
        JS
}

# Looks at the page in the other language too, and comes back.
sub inspect($name) {
    my @faults = map { my @found = faults_of($name); $browser->follow('#language'); @found } 1, 2;
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    is_deeply(\@faults, [], "$name: fits a phone, labels its fields, words its statuses and breaks no policy");
}

subtest 'an example, by keyboard, to another date and the documents' => sub {
    start('');
    inspect('start');
    my $tabs = 0;
    $browser->press($TAB) until $browser->script('return document.activeElement.value == "seiner.csv"') || ++$tabs > 40;
    $browser->leave(sub { $browser->press($ENTER) });
    is($browser->text('h1'), 'Example seiner', 'Tab and Enter reach the example');
    like($browser->text('#verdict h2'), qr/^Complies/, 'she complies');
    is($browser->count('.condition svg'), 6, 'each of her six conditions has a plot');

    $browser->fill('set.contract_date' => '2022-05-15');
    like($browser->text('#stale'), qr/Check again/, 'an edit marks the result as out of date');
    is($browser->count('#documents button:disabled'), 3, 'and holds back the documents');
    $browser->follow('#again');
    $browser->fill('set.contract_date' => '2022-05-14');
    $browser->leave(sub { $browser->type('[name="set.contract_date"]', $ENTER) });
    my $changes = $browser->text('#changes');
    like($changes, qr/15 May 2022 14 May 2022 Verdict Complies.* Does not comply/, 'a day earlier, she does not');
    like($changes, qr/314-26-1733c applies not applicable/, 'because the letter no longer reaches her');
    like($changes, qr/Flooding angle Departure;[^.]* pass 2\.2\.4 .*? pass 2\.2\.3 /, 'and the flooding angle has its earlier number');

    $browser->click('.matrix td.fail a');
    Browser::await('the finding', sub { $browser->count('.finding[open]') });
    like($browser->text('.finding[open]'), qr/Working .*Required .*History of the paragraph/, 'a cell opens its finding');
    my $report = $browser->download('#report');
    like($report, qr{/Example-seiner-report\.pdf$}, 'the report is named after her');
    like(pdf_text($report), qr/Does not comply.*14 May 2022/, 'and is for the date that was entered');
    is(keelmark('verify', $report)->{exit}, 0, 'it verifies');
    $browser->click('#documents summary');
    $browser->type('[name="office.signatory"]', 'Example signatory');
    like(pdf_text($browser->download('#letter')), qr/Example signatory/, 'the letter has its signatory');
    like(run('unzip', '-l', $browser->download('#package'))->{out}, qr/package\.pdf.*seiner\.csv.*SHA256SUMS/s,
        'the package is one zip');
    inspect('result');
    like($browser->text('#changes'), qr/15 May 2022 14 May 2022/, 'the other language loses nothing');
};

subtest 'a dropped file with a slip in it' => sub {
    start('en/check');
    $browser->drop(edited('fixtures/seiner.csv', sub { s/0\.489/0.4B9/ }, 'seiner.csv'));
    $browser->follow('#check');
    is($browser->text('#faults mark'), '0.4B9', 'the error points at the cell');
    inspect('error');
    $browser->type('#file', edited('fixtures/seiner.csv', sub { s/Example seiner/<img src=x onerror=alert(1)>/ }, 'seiner.csv'));
    $browser->follow('#check');
    is($browser->text('h1'), '<img src=x onerror=alert(1)>', 'the corrected file replaces it, and markup in her name is text');
    is($browser->count('main img'), 0, 'and makes no element');
};

subtest 'pasted levers, and the particulars that they lack' => sub {
    start('en/check');
    my $pi = 4 * atan2(1, 1);
    $browser->fill(cells => join "\n", "heel\tLoaded", map { sprintf "%d\t%.4f", 5 * $_, 0.5 * sin($_ * $pi / 18) } 0 .. 16);
    $browser->follow('#check');
    is($browser->count('#faults'), 0, 'bare levers are no error');
    inspect('particulars');
    $browser->fill('set.name' => 'Pasted', 'set.type' => 'fishing', 'set.length' => '20', 'set.contract_date' => '2023-04-17',
        'in.Loaded.role' => 'departure', 'in.Loaded.flooding_angle' => '55');
    $browser->follow('#go-on');
    # The integral of 0.5 sin 2θ up to 30° is 0.125.
    like($browser->text('.matrix'), qr/up to 30°, m·rad 0\.125\d* pass/, 'the area is that of the curve');
    like($browser->text('#open'), qr/metacentric/, 'GM is not assessed');
    inspect('incomplete');
    $browser->fill('in.Loaded.gm' => '1.0');
    $browser->follow('#go-on');
    unlike($browser->text('#open'), qr/metacentric/, 'until it is entered');
};

subtest 'the trace' => sub {
    start('en/trace');
    $browser->fill('set.type' => 'fishing', 'set.length' => '20', 'set.contract_date' => '2022-05-15');
    $browser->follow('#trace');
    like($browser->text, qr/under the 2022 edition.*314-26-1733c applies/, 'it gives the edition and the letter');
    like($browser->text('.plot'), qr/314-26-1733c/, 'on a timeline');
    like(pdf_text($browser->download('#document')), qr/314-26-1733c/, 'and as a document');
    inspect('trace');

    $browser->follow('main a[href^="rules"]');
    inspect('rules');
    $browser->follow('#paragraphs a[href*="paragraph=2.2.4&"]');
    like($browser->text, qr/2\.2\.4 Flooding angle.*314-26-1733c.* 2\.2\.3: renumbered → 2\.2\.4/i, 'a paragraph tells its history');
    inspect('paragraph');
    $browser->follow('.tabs a[href^="compare"]');
    $browser->fill(from => '2022-05-14', to => '2022-05-15');
    $browser->follow('#compare');
    like($browser->text, qr/2\.2\.3 added.*2\.2\.4 renumbered \(2\.2\.3 → 2\.2\.4\)/, 'two dates are compared');
    inspect('compare');
    $browser->follow('.tabs a[href^="search"]');
    $browser->leave(sub { $browser->type('#words', "flooding$ENTER") });
    like($browser->text('#matches mark'), qr/^flooding$/i, 'the search marks its word');
    inspect('search');
};

subtest 'a letter, from its upload to a changed verdict' => sub {
    my sub verdict() {
        start('en/check');
        $browser->follow('[value="seiner.csv"]');
        return $browser->text('#verdict h2');
    }
    start('en/letter');
    $browser->type('#file', spew('letter.txt', letter_text(in_force => '2023-03-01', list => 'para 2.3.1, para 2.4.1',
        items => [['para 2.3.1', 'Para 2.3.1 is replaced by the following text:', '2.3.1 An invented height of 0,60 m is needed.']])));
    $browser->follow('#read');
    like($browser->text, qr/Circular letter 000-00-9001c.*1 March 2023.*2\.3\.1: replaced.*An invented height/, 'the review shows what was read');
    like($browser->text('.discrepancies'), qr/lists 2\.4\.1, but no instruction/, 'and where the letter disagrees with itself');
    inspect('review');
    ok(!-e $ENV{KEELMARK_STORE}, 'nothing is stored yet');
    $browser->follow('#confirm');
    like($browser->text, qr/000-00-9001c \(letter\.txt\): added/, 'it is confirmed');
    is_deeply([faults_of('added')], [], 'on a sound page');
    like(verdict(), qr/^Incomplete/, 'the old limit no longer passes her');
    like($browser->text('#open'), qr/2\.3\.1.*000-00-9001c/, 'because of that letter');
    start('en/letter');
    inspect('upload');
    $browser->click('#imports input[type=checkbox]');
    $browser->follow('#take-back');
    like(verdict(), qr/^Complies/, 'until it is taken back');
};

is_deeply([map { start("$_/nowhere"); faults_of('refused') } qw(en ru)], [], 'a refusal is a sound page too');

$browser->quit;
is($server->stop, 0, 'the server ends cleanly');
done_testing;
