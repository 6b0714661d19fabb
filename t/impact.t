#!/usr/bin/perl
# Whom a letter reaches, and what it changes.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Test::More;

my $seiner = slurp('fixtures/seiner.csv');

sub column($result, $key) { return [ map { $_->{$key} } @{ $result->{ships} } ] }

sub change($ship, $id) {
    my ($found) = grep { $_->{id} eq $id } @{ $ship->{changes} };
    return join ' -> ', map { $_ ? "$_->{paragraph} $_->{status}" : 'none' } @$found{qw(without with)};
}

subtest 'a register' => sub {
    # 314-26-1611c holds from 1 September 2021: by contract, else by keel, or by delivery.
    my $register = spew('register.csv', <<~'CSV');
        name,type,length,contract_date,keel_date,delivery_date
        On the day,cargo,90,2021-09-01,,
        Delivered late,cargo,90,2020-06-01,,2021-09-01
        Delivered early,cargo,90,2020-06-01,,2021-08-31
        By her keel,cargo,90,,2021-10-01,
        Not yet delivered,cargo,90,2021-08-31,,
        Later edition,cargo,90,2024-02-01,,
        Small,fishing,20,2022-06-01,,
        Of no length,fishing,,2021-10-01,,
        CSV
    my $result = keelmark_json('impact', '314-26-1611c', $register);
    is($result->{exit}, 0, 'the command succeeds');
    is_deeply(column($result, 'reach'),
        [qw(reached reached not_reached reached undetermined incorporated not_reached undetermined)],
        'each ship is told apart');
    is_deeply([ map { "$_->{date_kind} $_->{date}" } @{ $result->{ships} }[ 0, 1, 3, 5 ] ],
        [ 'contract_date 2021-09-01', 'delivery_date 2021-09-01', 'keel_date 2021-10-01', 'contract_date 2024-02-01' ],
        'with the date that decides');
    like($result->{ships}[4]{reason}, qr/delivery date/, 'or the one that is lacking');
    is("@{ $result->{counts} }{qw(ships reached undetermined compared)}", '8 3 2 0', 'they are counted, and none is compared');
    like(keelmark('impact', '314-26-1611c', $register)->{out}, qr/^Delivered late +reached +.*delivery date, 1 September 2021/m,
        'the table names the date');
    like(keelmark('impact', '314-26-1611c', $register, '--csv')->{out}, qr/By her keel\W+reached\W+keel_date\W+2021-10-01/,
        'and so does the CSV');
    unlike(keelmark('impact', '314-26-1611c', $register, '--lang', 'ru')->{out}, qr/reached|impact\./, 'it speaks Russian');

    spew('registers/ours.csv', slurp($register) =~ s/keel_date/shoe_size/r);
    my $filed = keelmark_json('impact', '314-26-1611c', scratch('registers'));
    is($filed->{counts}{ships}, 8, 'a folder may hold a register');
    like($filed->{err}, qr/warning: .*shoe_size/, 'and its warnings are told');

    my $faulty = keelmark_json('impact', '314-26-1611c', edited($register, sub { s/2024-02-01/soon/ }));
    is("$faulty->{exit} @{ $faulty->{counts} }{qw(reached error)}", '2 3 1', 'a bad row does not stop the rest');
    like($faulty->{err}, qr/edited\.csv:7: /, 'and is told with its line');
};

my %contracts = (a => '2022-05-14', b => '2022-05-15', c => '2023-04-17');
spew("ships/$_.csv", $seiner =~ s/2023-04-17/$contracts{$_}/r) for keys %contracts;
my $ships = scratch('ships');

subtest 'submissions, and a letter on file' => sub {
    my $result = keelmark_json('impact', '314-26-1733c', $ships);
    is_deeply(column($result, 'reach'), [qw(not_reached reached incorporated)], 'it reaches a contract of 15 May 2022');
    is_deeply(column($result, 'verdict_without'), [qw(non_compliant non_compliant compliant)], 'who fails without it');
    is_deeply(column($result, 'verdict_with'), [qw(non_compliant compliant compliant)], 'and complies with it');
    my ($before, $on, $later) = @{ $result->{ships} };
    is(change($on, 'max_lever_angle'), '2.2.2 fail -> 2.2.3.1 pass', 'by the relaxed angle');
    is(change($on, 'area_to_max'), 'none -> 2.2.3.2 pass', 'which brings a criterion of its own');
    is(change($on, 'flooding_angle'), '2.2.3 pass -> 2.2.4 pass', 'a renumbering is a change of citation');
    is_deeply([ @{ $before->{changes} }, @{ $later->{changes} } ], [], 'nothing changes for the others');
    like(keelmark('impact', '314-26-1733c', "$ships/b.csv")->{out},
        qr/Verdict: Does not comply → Complies\n.*Flooding angle: 2\.2\.3 pass → 2\.2\.4 pass \(6 conditions\)/s,
        'the table tells a change once');
    is(keelmark('impact', '314-26-1733c', $ships, '--json', '-j1')->{out}, $result->{out}, '--jobs changes nothing');
};

my $letter = spew('new.yaml', <<~'YAML');
    rules: rs-small-fishing
    source: An invented letter
    letter:
      number: example-1
      edition: 2023
      in_force: 2023-04-01
      clause:
        - {date: contract_date, from: 2023-04-01}
      amendments:
        - {action: replace, paragraph: 2.3.1}
    provisions:
      - paragraph: 2.3.1
        title: Metacentric height
        criteria:
          - {id: gm, title: Metacentric height, actual: gm, at_least: 1.55, unit: m}
    YAML

subtest 'a letter that is not imported' => sub {
    my $result = keelmark_json('impact', $letter, $ships);
    ok(!$result->{letter}{on_file}, 'is said to be new');
    is_deeply(column($result, 'reach'), [qw(not_reached not_reached reached)], 'it reaches by its own clause');
    my $ship = $result->{ships}[2];
    is("@$ship{qw(verdict_without verdict_with)}", 'compliant non_compliant', 'and changes her verdict');
    is_deeply([ map { $_->{condition} } grep { $_->{with}{status} eq 'fail' } @{ $ship->{changes} } ],
        [ 'Arrival with full catch', 'Leaving the grounds' ], 'in the two conditions with a GM under 1.55 m');
    like(keelmark('impact', $letter, "$ships/c.csv")->{out}, qr/\(limit 0\.5\) → 2\.3\.1 FAIL \(limit 1\.55\)/,
        'the table shows the limits');
    my $early = keelmark_json('impact', $letter, "$ships/c.csv", settings(contract_date => '2023-02-01', agreed_letters => 'example-1'));
    is("@{ $early->{ships}[0] }{qw(reach verdict_without verdict_with)}", 'reached compliant non_compliant',
        'a ship may take it early, by agreement');
    ok(!-e $ENV{KEELMARK_STORE}, 'no store is made');

    my $bare = edited($letter, sub { s/provisions:.*//s; s/example-1/example-2/ }, 'bare.yaml');
    is(keelmark('import', $letter)->{exit}, 0, 'once it is imported');
    my $store = slurp($ENV{KEELMARK_STORE}, 'raw');
    is_deeply(keelmark_json('impact', 'example-1', $ships)->{ships}, $result->{ships}, 'its number gives the same answer');
    is(change(keelmark_json('impact', $bare, "$ships/c.csv")->{ships}[0], 'gm'), '2.3.1 pass -> 2.3.1 not_assessed',
        'a letter that gives no criterion leaves the finding open');
    ok(slurp($ENV{KEELMARK_STORE}, 'raw') eq $store, 'and the store stays as it is');
};

SKIP: {
    skip 'the publications are not at hand', 2 unless $SHARED;
    my $published = "$SHARED/publications/letter-314-26-1733c.txt";
    is_deeply(column(keelmark_json('impact', $published, $ships), 'verdict_changed'),
        [ JSON::PP::false, JSON::PP::true, JSON::PP::false ], 'a letter may be given as published');
    like(keelmark('impact', "$SHARED/publications/small-fishing-part-iv-2023.txt", $ships)->{err}, qr/holds no letter/,
        'but not an edition');
}

subtest 'bad input' => sub {
    spew('ships/b2.csv', 'nonsense');
    my $result = keelmark_json('impact', '314-26-1733c', $ships);
    is("$result->{exit} @{ column($result, 'reach') }", '2 not_reached reached error incorporated',
        'a bad file does not stop the rest');
    for ([ qr/neither a letter on file nor a file/, '314-00-0000c', $ships ], [ qr/neither a letter/, '2023', $ships ],
        [ qr/cannot read the file/, '314-26-1733c', scratch('absent') ], [ qr/b2\.csv/, "$ships/b2.csv", $ships ])
    {
        my ($message, @arguments) = @$_;
        my $refused = keelmark('impact', @arguments);
        like("$refused->{exit} [$refused->{out}] $refused->{err}", qr/^2 \[\] .*$message/s, "refused: $message");
    }
};

done_testing;
