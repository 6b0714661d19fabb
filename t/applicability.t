#!/usr/bin/perl
# Whom a letter reaches, on invented letters. The seiner complies with the shipped rules, and floods
# at 48° when hauling, so a limit of 50° fails her and one of 45° does not.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Letters;
use Test::More;

my $files = 0;
sub fresh_store() { unlink $ENV{KEELMARK_STORE} }
sub seiner($date, %more) { return check_json('fixtures/seiner.csv', contract_date => $date, %more) }
sub flooding($date, %more) { return finding(seiner($date, %more), 'flooding_angle', 'Hauling') }
sub status($number, $date, %more) { return letter(seiner($date, %more), $number)->{status} }

sub add($text, $ending) {
    my $result = keelmark('import', spew(++$files . ".$ending", $text));
    die $result->{err} if $result->{exit};
}

sub publish(%letter) { add(letter_text(%letter), 'txt') }
sub replacing($paragraph) { return ["para $paragraph", "Para $paragraph is replaced by the following text:", "$paragraph New words."] }

# A letter that sets the least flooding angle. `more` are its further keys, and `own` its amendment's.
sub limit($number, $from, $angle, %given) {
    my ($more, $own) = map { $_ ? ", $_" : '' } @given{qw(more own)};
    my $clause = $given{clause} // "{date: contract_date, from: $from}";
    add(<<~"END", 'yaml');
        rules: rs-small-fishing
        source: An invented letter
        letter: {number: $number, in_force: $from, clause: [$clause]$more,
          amendments: [{action: replace, paragraph: 2.2.4$own}]}
        provisions:
          - paragraph: 2.2.4
            title: Flooding angle
            criteria: [{id: flooding_angle, title: Flooding angle, actual: flooding_angle, at_least: $angle}]
        END
}

sub scenario($name, $body) { fresh_store(); subtest $name => $body }

scenario 'series, options, amended contracts and conversions' => sub {
    limit('A-1', '2024-03-01', 50);
    for my $case (
        [40, 'the eve', '2024-02-29'], [50, 'the day', '2024-03-01'],
        [40, 'an option within the year', '2023-06-01', option_date => '2024-06-01'],
        [50, 'an option a day later', '2023-06-01', option_date => '2024-06-02'],
        [50, 'an amended contract', '2023-06-01', contract_amendment_date => '2024-03-01'],
        [50, 'a conversion', '2009-06-01', conversion_date => '2024-03-01'],
        [50, 'a late option under a contract amended earlier', '2023-01-02', contract_amendment_date => '2023-06-01', option_date => '2024-09-01'],
        [50, 'an amended conversion contract', '2009-06-01', conversion_date => '2023-06-01', contract_amendment_date => '2024-04-01'],
      )
    {
        my ($required, $name, @ship) = @$case;
        is(flooding(@ship)->{required}, $required, $name);
    }
    my $result = seiner('', review_date => '2024-06-01');
    is(letter($result, 'A-1')->{status}, 'undetermined', 'a clause that is silent on a ship with no contract');
    is($result->{verdict}, 'incomplete', 'leaves a verdict that hangs on it open');
};

scenario 'an undetermined letter that changes nothing' => sub {
    limit('A-1', '2024-03-01', 45, clause => '{date: delivery_date, from: 2024-03-01}');
    my $result = seiner('2023-06-01');
    is_deeply([$result->{verdict}, !!$result->{provisional}], ['compliant', 1], 'makes the verdict only provisional');
    is(flooding('2022-06-01', delivery_date => '2024-03-01')->{required}, 45, 'a delivery brings an earlier edition’s ship under it');
};

scenario 'a clause that is not understood' => sub {
    publish(clause => 'of some other sort', items => [replacing('2.2.4')]);
    is(status('000-00-9001c', $_), 'undetermined', "is undetermined for a contract of $_") for '2023-06-01', '2025-01-01';
    is(seiner('2025-01-01')->{verdict}, 'incomplete', 'and the old limit does not pass her');
};

scenario 'cancelled letters' => sub {
    limit('A-1', '2023-03-01', 50);
    publish(in_force => '2024-03-01', cancels => 'Cancels Circular Letter No. 000-00-9000c');
    limit('000-00-9000c', '2023-09-01', 45, more => 'cancels: [A-1]');
    is(flooding('2023-08-31')->{required}, 50, 'a letter holds until it is cancelled');
    is(flooding('2023-09-01')->{required}, 45, 'then its canceller does');
    like(letter(seiner('2023-09-01'), 'A-1')->{reason}, qr/cancelled by circular letter 000-00-9000c/, 'and the trace says so');
    is(flooding('2024-03-01')->{required}, 40, 'cancelling the canceller revives only the edition');
};

scenario 'a cover that may or may not cancel' => sub {
    limit('000-00-9000c', '2023-03-01', 50, own => 'clause: [{date: contract_date, from: 2023-03-01}]');
    publish(cancels => 'Cancels / amends / adds Circular Letter No. 000-00-9000c', items => [replacing('4.1.1')]);
    is(flooding('2024-02-29')->{status}, 'fail', 'the earlier letter holds before it');
    is(flooding('2024-03-01')->{status}, 'not_assessed', 'and is in doubt after it');
};

scenario 'sentences about another letter' => sub {
    my $other = 'Circular Letter No. 000-00-9000c';
    for my $case (['pass', "We hereby inform that $other dated 01.02.2023 is cancelled."],
        ['pass', "With the entry into force of this Circular Letter, $other becomes invalid."],
        map { ['not_assessed', $_] } "Item 2 of Appendix 2 to $other is cancelled.", "$other will become invalid from 01.01.2025.",
        "$other is cancelled as regards ships of less than 15 m in length.", "$other is not cancelled.")
    {
        fresh_store();
        limit('000-00-9000c', '2023-03-01', 50);
        publish(text => $case->[1], cancels => "Cancels $other", items => [replacing('4.1.1')]);
        is(flooding('2024-03-01')->{status}, $case->[0], $case->[1]);
    }
    fresh_store();
    limit('000-00-9000c', '2023-03-01', 50, more => 'valid_till: 2023-08-31');
    publish(text => "The validity of $other is extended till 31.12.2024.", items => [replacing('4.1.1')]);
    is(flooding('2023-09-01')->{status}, 'not_assessed', 'a letter that another may have extended has not simply expired');
};

scenario 'other words on a cover' => sub {
    for my $case ([notes => '2. Ships delivered on or after 01.01.2023 shall also comply.'], [notes => '* Also ships under construction.'],
        [text => 'The Rules shall be amended. The amendments hold irrespective of the date of contract.'],
        [text => 'The Rules shall be amended for ships in service as specified in the Appendices.'],
        [text => 'The validity period of this Circular Letter is extended till 31.12.2023.', in_force => '2023-03-01', valid_till => '2023-04-01'])
    {
        fresh_store();
        publish(@$case, items => [replacing('2.2.4')]);
        is(flooding('2023-06-01')->{status}, 'not_assessed', $case->[1]);
    }
    fresh_store();
    publish(text => "We hereby inform that, considering IMO resolution MSC.1(2), the $SMALL_FISHING shall be amended as specified in the Appendix.", items => [replacing('2.2.4')]);
    is(status('000-00-9001c', '2023-06-01'), 'not_applicable', 'a reason for the amendments leaves the clause alone');
    fresh_store();
    add(letter_text(items => [replacing('2.2.4')]) =~ s/\t01.03.2024$/\t01.01.2024/mr, 'txt');
    is_deeply([map { status('000-00-9001c', $_) } qw(2023-12-31 2024-01-01 2024-02-29 2024-03-01)],
        [qw(not_applicable undetermined undetermined applies)], 'between the table’s date and the cover’s there is no telling');
};

scenario 'a cancelled renumbering' => sub {
    publish(number => '000-00-9000c', in_force => '2023-06-01', items => [
        ['para 2.2.4', 'New para 2.2.4 is introduced reading as follows:', '2.2.4 New words.'],
        ['paras 2.2.5 and 2.2.6', 'Existing paras 2.2.4 and 2.2.5 are renumbered 2.2.5 and 2.2.6 accordingly.']]);
    publish(cancels => 'Cancels Circular Letter No. 000-00-9000c', items => [replacing('2.2.4')]);
    is_deeply([@{ flooding('2023-06-01') }{qw(paragraph status)}], ['2.2.5', 'pass'], 'holds while its letter does');
    is_deeply([@{ flooding('2024-03-01') }{qw(paragraph status)}], ['2.2.4', 'not_assessed'], 'the canceller amends by the old numbers');
    is_deeply([@{ finding(seiner('2024-03-01'), 'hauling_heel', 'Hauling') }{qw(paragraph status)}], ['2.2.5', 'pass'], 'and the neighbour is back');
};

scenario 'cancelling a shipped letter' => sub {
    publish(edition => 2022, in_force => '2022-09-01', cancels => 'Cancels Circular Letter No. 314-26-1733c');
    is(seiner('2022-08-31')->{verdict}, 'compliant', 'the wide seiner has its relaxation until then');
    is(seiner('2022-09-01')->{verdict}, 'non_compliant', 'and loses it on that day');
    is(flooding('2022-09-01')->{paragraph}, '2.2.3', 'the old number is back');
    is(flooding('2023-06-01')->{paragraph}, '2.2.4', 'the next edition keeps its printed numbers');
    fresh_store();
    publish(cancels => 'Cancels Circular Letter No. 314-26-1733c');
    isnt(seiner('2024-03-01')->{verdict}, 'compliant', 'a relaxation that an edition took in is in doubt once cancelled');
    is(seiner('2024-02-29')->{verdict}, 'compliant', 'but not before');
};

scenario 'an expired letter' => sub {
    limit('A-1', '2023-03-01', 50, more => 'valid_till: 2023-08-31');
    is(flooding('2023-08-31')->{required}, 50, 'holds on its last day');
    is(flooding('2023-09-01')->{required}, 40, 'and not after it');
    like(letter(seiner('2023-09-01'), 'A-1')->{reason}, qr/valid until 31 August 2023/, 'as the trace says');
    limit('A-2', '2022-09-01', 45, more => 'valid_till: 2022-12-31');
    is(status('A-2', '2023-02-01'), 'incorporated', 'one that lasts until the next edition lives on in it');
};

scenario 'two letters on one day' => sub {
    limit('315-01-100c', '2024-03-01', 45);
    limit('314-26-101c', '2024-03-01', 50);
    is(flooding('2024-03-01')->{required}, 50, 'the higher serial number holds, whatever the department');
    limit('314-26-99c', '2024-06-01', 46, more => 'date: 2024-05-02');
    limit('314-26-102c', '2024-06-01', 47, more => 'date: 2024-05-01');
    is(flooding('2024-06-01')->{required}, 46, 'the date of issue comes before that');
    publish(number => '314-26-103c', in_force => '2024-06-01', items => [replacing('2.2.4')]);
    is(flooding('2024-06-01')->{status}, 'not_assessed', 'a rule file for the first does not answer for the second');
};

scenario 'an amendment with a scope of its own' => sub {
    limit('A-1', '2024-03-01', 50, own => 'scope: gross_tonnage >= 100');
    is(flooding('2024-03-01', gross_tonnage => 100)->{required}, 50, 'reaches a ship inside it');
    is(flooding('2024-03-01', gross_tonnage => 99)->{required}, 40, 'and not one outside');
    is(flooding('2024-03-01')->{status}, 'not_assessed', 'and is in doubt without the figure');
    fresh_store();
    limit('A-1', '2022-09-01', 50, own => 'scope: gross_tonnage >= 100');
    is(flooding('2023-06-01', gross_tonnage => 99)->{required}, 40, 'a later edition’s own text holds for a ship outside it');
    fresh_store();
    limit('A-1', '2024-03-01', 50, own => 'clause: [{date: contract_date, from: 2024-07-01}]');
    is_deeply([map { flooding($_)->{required} } '2024-06-30', '2024-07-01'], [40, 50], 'its own clause comes before the letter’s');
};

scenario 'a later letter applied early' => sub {
    limit('A-1', '2024-03-01', 50);
    my $result = seiner('2023-06-01', agreed_letters => 'A-1');
    is(finding($result, 'flooding_angle', 'Hauling')->{required}, 50, 'is applied');
    ok(letter($result, 'A-1')->{agreed} && letter($result, 'A-1')->{reason} =~ /by agreement/, 'and said to be so');
    ok(!letter(seiner('2024-03-01', agreed_letters => 'A-1'), 'A-1')->{agreed}, 'one that applies anyway needs no agreement');
    is(seiner('2023-06-01', agreed_letters => 'A-2')->{exit}, 2, 'one that is not on file is refused');
};

scenario 'letters and editions' => sub {
    publish(edition => 2022, in_force => '2022-09-01', items => [replacing('2.2.4')]);
    is(flooding('2022-09-01')->{status}, 'not_assessed', 'a later edition does not vouch for an imported letter');
    is(flooding('2023-01-01')->{status}, 'pass', 'but holds for its own ships');
    publish(number => '000-00-9002c', edition => 2022, in_force => '2023-06-01', items => [replacing('2.2.4')]);
    is(flooding('2023-06-01')->{status}, 'not_assessed', 'no edition has taken in a letter that came after it');
    fresh_store();
    publish(edition => 2025, in_force => '2025-06-01', items => [replacing('4.1.1')]);
    my $result = seiner('2025-02-01');
    ok($result->{basis}[0]{guide} && $result->{verdict} eq 'incomplete', 'a letter shows that its edition exists');
    is(seiner('2024-12-31')->{verdict}, 'compliant', 'which leaves the year before alone');
};

scenario 'numbers that a later shipped edition contradicts' => sub {
    for my $orders (['New para 2.2.4 is introduced.', 'Existing paras 2.2.4 and 2.2.5 are renumbered 2.2.5 and 2.2.6.'],
        ['New para 2.2.3 is introduced.', 'Existing paras 2.2.3 and 2.2.4 are renumbered 2.2.4 and 2.2.5.'],
        ['Para 2.2.4 is renumbered 2.2.9.'], ['Para 2.2.4 is deleted.'])
    {
        fresh_store();
        publish(edition => 2022, in_force => '2022-09-01', items => [map { ['', $_] } @$orders]);
        ok(flooding($_), "@$orders A ship of $_ keeps her flooding angle") for '2022-05-14', '2022-08-31';
        is(flooding('2023-06-01')->{paragraph}, '2.2.4', 'and that edition keeps its numbers');
    }
    fresh_store();
    publish(edition => 2022, in_force => '2022-09-01', items => [['para 2.2.9', 'Para 2.2.9 is deleted.']]);
    is(finding(seiner('2022-08-31'), 'paragraph_2.2.9')->{status}, 'not_assessed', 'a deleted paragraph that no rule file knows bound earlier ships');
    is(seiner('2022-09-01')->{verdict}, 'compliant', 'and no later one');
};

scenario 'new and deleted paragraphs' => sub {
    publish(items => [['para 2.2.1.1', 'New para 2.2.1.1 is introduced reading as follows:', '.1 one more area.'],
        ['para 4.3', 'New Chapter 4.3 is introduced reading as follows:', '4.3 RAILS'], ['para 2.2.5', 'Para 2.2.5 is deleted.']]);
    my $result = seiner('2024-03-01');
    is(finding($result, 'area_30')->{status}, 'not_assessed', 'a new item puts its paragraph in doubt');
    is(finding($result, 'paragraph_4.3')->{status}, 'not_assessed', 'a new chapter is not assessed');
    ok(!finding($result, 'hauling_heel'), 'a deleted paragraph asks for nothing');
    is(finding(seiner('2024-02-29'), 'hauling_heel', 'Hauling')->{status}, 'pass', 'but still does for an earlier ship');
};

done_testing;
