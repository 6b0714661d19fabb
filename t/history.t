#!/usr/bin/perl
# Imported editions, and the commands that read the history.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Letters;
use Test::More;

my $RULES = 'rs-small-fishing';
my @TEXT  = ('1 GENERAL', '1.1 SCOPE', '1.1.1 Invented words on the scope.', '2 STABILITY', '2.2 CURVES',
    '2.2.1 Invented words on the areas under the curve.', '2.2.2 Invented words on levers:', '.1 the greatest;', '.2 that at 60°.',
    '2.2.3 Invented words on vessels that are wide.', '2.2.4 No opening may flood at a heel of less than 40°.',
    '2.2.5 Invented words on hauling the nets aboard.');

sub edition($year, $edit = sub { }, %more) {
    local $_ = join "\n", @TEXT;
    $edit->();
    return spew("$year.txt", edition_text(in_force => "1 January $year", paragraphs => [split /\n/], %more));
}

sub seiner($date) { return check_json('fixtures/seiner.csv', contract_date => $date) }
sub show($paragraph, $date) { return keelmark_json('show', $RULES, $paragraph, '--date', $date) }
sub actions($list) { return join '; ', map { join ' ', $_->{action}, $_->{paragraph}, $_->{to} // () } @$list }
sub fresh_store() { unlink $ENV{KEELMARK_STORE} }

subtest 'with no text imported' => sub {
    my $shown = show('2.2.3', '2022-05-14');
    is_deeply([@$shown{qw(title text)}], ['Flooding angle', undef], 'show has the title, and no text');
    like($shown->{criteria}[0]{limit}, qr/≥ 40/, 'and the limit');
    is(show('2.2.5', '2022-05-14')->{exit}, 2, 'a number that was not yet in use is refused');
    is(show('two', '2022-05-14')->{exit} + show('2.2.3', '2022-02-30')->{exit}, 4, 'and so are a bad number and a bad date');

    my $life = keelmark_json('history', $RULES, '2.2.4');
    is_deeply([@$life{qw(paragraph_title first_number last_number)}], ['Flooding angle', '2.2.3', '2.2.4'], 'history follows a renumbering back');
    is($life->{namesakes}[0]{last_number}, '2.2.5', 'and tells who had the number before');
    is(keelmark_json('history', $RULES, '2.2.4', '--date', '2022-05-14')->{last_number}, '2.2.5', 'a date picks the holder');
    is_deeply([map { $_->{number} } grep { $_->{kind} eq 'letter' } @{ keelmark_json('history', 'rs-sea-going')->{publications}[0]{documents} }],
        ['314-30-1335c', '314-26-1611c'], 'history lists the letters in order');

    my ($wind) = grep { $_->{paragraph} eq '4.3.3.5' } @{ keelmark_json('diff', 'rs-sea-going', '2023-06-01', '2024-06-01')->{paragraphs} };
    ok($wind->{limits}[0]{before} =~ /1100/ && $wind->{limits}[0]{after} =~ /1110/, 'diff finds the changed wind pressure');
    like(keelmark('diff', $RULES, '2023-02-01', '2023-03-01')->{out}, qr/Nothing on file differs/, 'and says when there is nothing');
    ok((grep { ($_->{paragraph} // '') eq '2.2.4' } @{ keelmark_json('search', 'flooding', '--rules', $RULES)->{matches} }), 'search finds a title');
    for my $command (['trace', 'fixtures/seiner.csv'], ['history'], ['history', $RULES, '2.2.4'], ['show', $RULES, '2.2.4'],
        ['diff', $RULES, '2022-01-01', '2023-01-01'], ['search', 'heel'])
    {
        like(keelmark(@$command)->{out} =~ s/\s+/ /gr, qr/5 March 2026/, "@$command says where the history ends");
    }
};

subtest 'with the text and a letter' => sub {
    keelmark('import', edition(2023, sub { }, number => '2-020101-181-E'), 'fixtures/circular');
    is(show('2.2.2', '2023-03-31')->{text}, "2.2.2 Invented words on levers:\n.1 the greatest;\n.2 that at 60°.", 'a paragraph comes with its items');
    is(show('2.2.2.2', '2023-03-31')->{text}, '.2 that at 60°.', 'an item alone');
    like(show('2.2.3', '2022-05-14')->{text}, qr/^2.2.3 No opening/, 'the text goes back through a renumbering');
    like(show('2.2.4', '2023-04-01')->{text}, qr/50°/, 'a letter’s text holds from its day');
    like(show('2.2.6', '2023-04-01')->{text}, qr/^2.2.6 Invented words on hauling/, 'and moves its neighbour');

    my $diff = keelmark_json('diff', $RULES, '2023-03-31', '2023-04-01');
    is_deeply([map { "$_->{paragraph} $_->{change}" } @{ $diff->{paragraphs} }], ['2.2.4 amended', '2.2.5 added', '2.2.6 renumbered'], 'diff lists what differs');
    is_deeply([map { /≥ (\d+)/ } @{ $diff->{paragraphs}[0]{limits}[0] }{qw(before after)}], [40, 50], 'the changed limit');
    is_deeply([map { "$_->{change}: $_->{text}" } @{ $diff->{texts}[0]{words} }],
        ['kept: No opening may flood at a heel of less than', 'removed: 40°.', 'added: 50°.'], 'and the changed word');
    like(keelmark('diff', $RULES, '2023-04-01', '2023-03-31')->{out}, qr/\[-50°\.-\] \{\+40°\.\+\}/, 'backwards too');

    my $match = keelmark_json('search', 'pound', 'shifted')->{matches}[0];
    is_deeply([@$match{qw(document paragraph found_in)}], ['000-00-0001c', '2.2.5', 'text'], 'search finds other forms of the words');
    is(scalar @{ keelmark_json('search', 'shifting from')->{matches} }, 0, 'words in one argument are a phrase');
    is(keelmark_json('search', 'poun*')->{matches}[0]{paragraph}, '2.2.5', 'a star ends a prefix');
    is(keelmark('search', '--', $_)->{exit}, 0, "$_ is only text") for '"', 'NEAR(', 'text:x OR', "'; DROP TABLE file", '*', '-', '';
    ok(keelmark_json('search', 'invented', '--limit', 1)->{more}, 'a cut list says so');

    my $traced = keelmark_json('trace', 'fixtures/seiner.csv', '--paragraph', '2.2.6')->{basis}[0];
    is(actions([map { @{ $_->{amendments} } } @{ $traced->{letters} }]), 'renumbered 2.2.4 2.2.5; renumbered 2.2.5 2.2.6', 'trace keeps to one paragraph');
};

subtest 'a register' => sub {
    my $rows = "name,type,length,contract_date,delivery_date\nOld,cargo,90,2020-03-25,2021-01-01\nLate,cargo,90,2020-06-01,\nSmall,fishing,19,2022-05-15,\n";
    my $path = spew('register.csv', $rows);
    is_deeply([map { letter($_, '314-26-1611c')->{status} } @{ keelmark_json('trace', $path)->{ships} }[0, 1]], ['not_applicable', 'undetermined'], 'each ship has her letters');
    like(keelmark('trace', $path)->{out}, qr/314-30-1335c +314-26-1611c\n +Old .*\n +Late +2020-06-01 +2020 +applies +undetermined\n/, 'as a table');
    my $result = keelmark_json('trace', spew('faulty.csv', "${rows}Bad,cargo,90,someday,\n"));
    ok($result->{exit} == 2 && $result->{err} =~ /faulty.csv:5/ && @{ $result->{ships} } == 3, 'a bad row is reported, and the rest are traced');
};

subtest 'a new edition' => sub {
    fresh_store();
    my $new = edition(2025, sub { s/40°/50°/; s/2.2.5 /2.2.5 A rule that was not there before.\n2.2.6 / });
    my $document = keelmark_json('import', $new)->{documents}[0];
    like($document->{discrepancies}[0]{message}, qr/2023 edition is not on file/, 'cannot be compared without the earlier text');
    is(finding(seiner('2025-01-01'), 'area_30')->{status}, 'not_assessed', 'so no limit is carried over');

    $document = keelmark_json('import', $new, edition(2023, sub { }, number => '2-020101-181-E'))->{documents}[0];
    is(actions($document->{amendments}), 'replaced 2.2.4; inserted 2.2.5; renumbered 2.2.5 2.2.6', 'with it, the differences are its amendments');
    my $result = seiner('2025-01-01');
    is_deeply([map { finding($result, $_)->{status} } qw(area_30 flooding_angle paragraph_2.2.5)], [qw(pass not_assessed not_assessed)], 'only they are in doubt');
    is(finding($result, 'hauling_heel', 'Hauling')->{paragraph}, '2.2.6', 'a moved paragraph keeps its criteria');
    is(seiner('2024-12-31')->{verdict}, 'compliant', 'earlier ships are untouched');
    is(keelmark_json('import', $new)->{documents}[0]{status}, 'unchanged', 'a second import changes nothing');
    is(show('2.2.6', '2025-01-01')->{text}, '2.2.6 Invented words on hauling the nets aboard.', 'show has its text');

    $document = keelmark_json('import', edition(2025, sub { }, history => [['Para 2.2.1', 'Reworded', '—', '01.01.2025']]))->{documents}[0];
    is(actions($document->{amendments}), 'replaced 2.2.1', 'a paragraph that its revision history names is amended');
};

subtest 'an edition that takes a letter in' => sub {
    fresh_store();
    keelmark('import', edition(2023, sub { }, number => '2-020101-181-E'),
        spew('letter.txt', letter_text(items => [['para 2.2.4', 'Para 2.2.4 is replaced by the following text:', '2.2.4 No opening may flood at a heel of less than 50°.']])));
    is(actions(keelmark_json('import', edition(2025, sub { s/40°/50°/ }))->{documents}[0]{amendments}), '', 'has no amendment of its own');
    is(finding(seiner('2025-01-01'), 'flooding_angle')->{status}, 'not_assessed', 'and the letter is still to be taken up');
    like(keelmark('import', '--undo', '000-00-9001c')->{err}, qr/was compared with/, 'so the letter cannot be taken back alone');
};

subtest 'another copy with other text' => sub {
    fresh_store();
    my $copy = sub ($angle) { keelmark_json('import', edition(2023, sub { s/40°/$angle°/ }, number => '2-020101-181-E'))->{documents}[0] };
    $copy->(40);
    like($copy->(50)->{discrepancies}[0]{message}, qr/differs .* in 2.2.4\. .*reprint-2023-en-1/, 'is reported');
    is($copy->(50)->{status}, 'unchanged', 'importing it twice changes nothing');
    is_deeply([map { finding(seiner('2023-06-01'), $_)->{status} } qw(flooding_angle area_30)], [qw(not_assessed pass)], 'what differs is not assessed');
    my $shown = show('2.2.4', '2023-06-01');
    ok($shown->{text} =~ /50°/ && !@{ $shown->{criteria} }, 'show has the new text, without the old limit');
    keelmark('import', spew('same.yaml', "rules: $RULES\nsource: x\ndocument: reprint-2023-en-1\nprovisions: [{paragraph: 2.2.4, same_as: 2023}]"));
    is(seiner('2023-06-01')->{verdict}, 'compliant', 'a rule file takes it up');
    $copy->(55);
    is(seiner('2023-06-01')->{verdict}, 'incomplete', 'but not the copy after it');

    fresh_store();
    keelmark('import', 'fixtures/circular');
    keelmark('import', edited('fixtures/circular/000-00-0001c.txt', sub { s/0,5 m/1,9 m/ }, 'copy.txt'));
    is(finding(seiner('2023-06-01'), 'gm')->{status}, 'not_assessed', 'the same holds for a letter that was taken up');
};

subtest 'other editions' => sub {
    fresh_store();
    keelmark('import', edition(2021));
    is(seiner('2021-06-01')->{verdict}, 'incomplete', 'one from before the rule files gives no verdict');
    like(show('2.2.4', '2021-06-01')->{text}, qr/40°/, 'but its text is shown');
    my $reprint = edition(2023, sub { }, number => '2-020101-181-E', history => [['Para 2.2.4', 'Reworded', '000-00-9005c of 01.05.2023', '01.06.2023']]);
    like(keelmark_json('import', $reprint)->{documents}[0]{discrepancies}[0]{message}, qr/names 000-00-9005c/, 'a reprint names a letter that is not on file');
    is(seiner('2023-06-01')->{verdict}, 'incomplete', 'which then stands in the old limit’s way');
    keelmark('import', edition(2026, sub { }, rules => $SEA_GOING));
    my $basis = keelmark_json('trace', settings(type => 'cargo', length => 90, contract_date => '2026-02-01'))->{basis}[0];
    ok($basis->{edition} eq '2026' && !$basis->{guide}, 'the text of one that was only known to exist takes its place');
};

done_testing;
