#!/usr/bin/perl
# The surveyor's review letter.
use v5.36;
use utf8;
use lib 't/lib';
use Documents;
use Keelmark;
use Test::More;

my $SEINER  = 'fixtures/seiner.csv';
my @FAILING = ($SEINER, settings(contract_date => '2022-05-14'));

sub review($name, @arguments) {
    my $pdf    = scratch("$name.pdf");
    my $result = keelmark_json('letter', @arguments, '-o', $pdf);
    return { %$result, pdf => $pdf, text => $result->{exit} == 2 ? '' : pdf_text($pdf) };
}

sub deciding($rows) { return ('--decisions', spew('decisions.csv', "item,condition,decision,text\n$rows\n")) }

sub states($review) {
    return join ', ', map { "$_->{number} " . ($_->{text} // $_->{id}) . " $_->{state}" } @{ $review->{letter}{comments} };
}

subtest 'a ship that complies' => sub {
    my $review = review('passing', $SEINER);
    is($review->{exit}, 0, 'the exit code is her verdict');
    is($review->{letter}{conclusion}, 'agreed', 'the calculation is proposed as agreed');
    is(page_count($review->{pdf}), 1, 'on one page');
    like($review->{text}, qr/$_ _{10}/, "with no office file, '$_' is a blank") for 'Office', 'Our reference', 'Date', 'To';
    like($review->{text}, qr/Proposed conclusion.*_{10} signature/, 'it ends with room to sign');
    like($review->{text}, qr/Documents reviewed\. seiner\.csv.*Rules applied\..*2023 edition/, 'it lists the documents and the rules');
};

subtest 'a ship that fails' => sub {
    my $review = review('failing', @FAILING, '--office', 'docs/examples/office.csv');
    is($review->{exit}, 1, 'the exit code is her verdict');
    is($review->{letter}{conclusion}, 'not_approved', 'it is not approved');
    cmp_ok(page_count($review->{pdf}), '<=', 2, 'in two pages at most');
    like($review->{text}, qr/\Q$_\E/, "it says '$_'")
      for 'Example Classification Society', 'EX-0001', '12 January 2026', 'Example Shipyard',
      '1. Angle of the maximum lever (paragraph 2.2.2)', '> 30.0°', 'Under circular letter 314-26-1733c, it would be met';
    is_deeply([map { "$_->{number} $_->{verdict}" } @{ $review->{letter}{later_letters} }],
        ['314-26-1733c compliant'], 'the later letter would change the verdict');
    my $declared = edited($SEINER, sub { s/^length,/agreed_letters,editorial-2026-03-05\nlength,/m });
    is(review('declared', $declared, settings(contract_date => '2022-05-14'))->{letter}{later_letters}[0]{verdict},
        'compliant', 'also where other letters are agreed');
    is_deeply(review('current', $SEINER)->{letter}{later_letters}, [], 'a letter that she has already is not listed');
};

subtest 'what would close a comment' => sub {
    my $review = review('short', ship_with('short.csv', Low => 0.48));
    my ($gm) = grep { $_->{id} eq 'gm' } @{ $review->{letter}{comments} };
    near($gm->{findings}[0]{limiting_kg}, 2 - (0.5 - 0.48), 0.0011, 'KG must come down by what GM lacks');
    like($review->{text}, qr/Low: not met\. 0\.480 m .* 0\.500 m\. KG is 2\.000 m, and 1\.9(80|79) m would comply/, 'the letter gives the figures and that KG');
    like(review('two', ship_with('two.csv', Low => 0.48, Lower => 0.47))->{text}, qr/Lower 0\.470 m ≥ 0\.500 m not met 2\.000 ≤ 1\.9(70|69)/,
        'in a table for several conditions');
    like($review->{text}, qr/To close it\. Add a condition with each of these roles: departure/, 'and names the missing conditions');
    my $flooded = review('flooded', edited($SEINER, sub { s/1\.58,48/1.58,38/ }));
    like($flooded->{text}, qr/Paragraph 2\.2\.3 was renumbered as 2\.2\.4 by circular letter 314-26-1733c/, 'a comment cites its amendment');
    like($flooded->{text}, qr/No KG meets all/, 'and offers no KG for a flooding angle');
};

subtest 'decisions' => sub {
    my $review = review('deviation', @FAILING, deciding("2.2.2,,deviation,Model tests\n1.4.4,,accept,Seen\n,,comment,Add a title page"));
    is($review->{verdict}, 'non_compliant', 'a deviation leaves the verdict');
    is($review->{exit}, 1, 'and the exit code');
    my $finding = finding($review, 'max_lever_angle');
    is("$finding->{status} $finding->{decision}{decision}", 'fail deviation', 'it stands beside the status');
    is(finding($review, 'inclining_test')->{status}, 'manual', 'as an acceptance does');
    is($review->{letter}{conclusion}, 'agreed_with_comments', 'the proposal is subject to the comments');
    like($review->{text}, qr/$_/, "the letter says '$_'")
      for 'not met; deviation accepted', 'Model tests', 'left to the surveyor Accepted\. Seen', '2\. Surveyor’s comment Add a title page';

    is(review('one', @FAILING, deciding('max_lever_angle,Fishing,deviation,Tests'))->{letter}{conclusion},
        'not_approved', 'a deviation for one condition leaves the others');
    is(review('reject', $SEINER, deciding('freeboard,,reject,Too low'))->{letter}{conclusion},
        'not_approved', 'a rejected item bars agreement');
    like(review('spare', $SEINER, deciding('gm,,deviation,Old'))->{err}, qr/decisions\.csv:2: warning: .*not used/,
        'a decision that is no longer needed gets a warning');
    my $excel = spew('excel.csv', "Item;Decision;Text\r\n1.4.4;Accept;\xCF\xF0\xEE\xF2\xEE\xEA\xEE\xEB \xEA\xF0\xE5\xED\xEE\xE2\xE0\xED\xE8\xFF, 1, 2, 3\r\n", 1);
    my $russian = review('excel', $SEINER, '--decisions', $excel);
    like($russian->{text}, qr/Протокол кренования, 1, 2, 3/, 'a Russian spreadsheet is read');
    like($russian->{err}, qr/excel\.csv:2: warning: .*not UTF-8/, 'with a warning of the guess');
    is(keelmark('verify', $russian->{pdf})->{exit}, 0, 'and its letter verifies');

    for (['max_lever_angle,,accept,', 'is computed'], ['freeboard,,deviation,x', 'left to the surveyor'],
        ['2.2.2,,deviation,', 'needs its ground'], ['9.9,,accept,', 'no finding'], ['gm,Nowhere,deviation,x', 'for the condition'],
        ['gm,,maybe,', 'not a decision'], ['gm,,reject,x', 'cannot be rejected'], ['1,,close,', 'no earlier comment'],
        [',,comment,one, two', 'more cells'], [',,comment,"open', 'quote'])
    {
        my $refused = review('refused', @FAILING, deciding($_->[0]));
        like("$refused->{exit} $refused->{err}", qr/^2 .*decisions\.csv:2\b.*$_->[1].*\nhint: /, "'$_->[0]' is refused with its row");
    }
    ok(!-e scratch('refused.pdf'), 'and no letter is written');
    like(review('office', $SEINER, '--office', spew('office.csv', "date,2026-01-12\nadressee,X\n"))->{err},
        qr/office\.csv:2: .*'adressee'/, 'so is an unknown key of the office file');
};

subtest 'a resubmission' => sub {
    my $low   = sub { s/1\.93,1\.57/1.93,0.45/; s/1\.58,48/1.58,38/ };
    my $first = review('first', edited($SEINER, $low), deciding(',,comment,Sign it'), '--office', 'docs/examples/office.csv');
    is(states($first), '1 gm new, 2 flooding_angle new, 3 Sign it new', 'the first letter has three comments');
    my @after = ('--previous', $first->{pdf});

    my $second = review('second', edited($SEINER, sub { s/1\.58,48/1.58,38/ }), settings(sea_state => 7), @after);
    is(states($second), '1 gm closed, 2 flooding_angle open, 3 Sign it open, 4 sea_state new', 'they keep their numbers');
    like($second->{text}, qr/$_/, "the letter says '$_'") for 'follows ours No\. EX-0001 of 12 January 2026', '1\. Corrected[^–]*– closed', '4\. Greatest[^–]*– new';

    my $third = review('third', $SEINER, '--previous', $second->{pdf}, deciding('3,,close,Signed'));
    is(states($third), '1 gm closed, 2 flooding_angle closed, 3 Sign it closed, 4 sea_state closed', 'the third letter closes them all');
    is($third->{letter}{conclusion}, 'agreed', 'and proposes agreement');
    is(keelmark('verify', $third->{pdf})->{exit}, 0, 'it verifies without the earlier letters');
    like(states(review('fourth', edited($SEINER, $low), '--previous', spew('third.json', $third->{out}))),
        qr/^1 gm open, 2 flooding_angle open/, 'a fault that returns has its old number, also from --json');

    my $renamed = review('renamed', edited($SEINER, sub { s/Hauling/Lifting/g }), @after);
    is($renamed->{letter}{comments}[1]{ground}, 'withdrawn', 'leaving a condition out does not close its comment');
    is($renamed->{letter}{conclusion}, 'not_approved', 'and bars agreement');
    like(states(review('unassessed', $SEINER, settings(contract_date => '2010-01-01'), @after)), qr/^1 gm open/,
        'nor does a check that assesses nothing');
    like(review('stands', edited($SEINER, $low), @after, deciding('1,,close,'))->{err}, qr/still stands/, 'a failing comment cannot be closed');
    like(review('other', $SEINER, settings(name => 'Another'), @after)->{err}, qr/on another ship/, "another ship's letter is refused");
    keelmark('check', $SEINER, '-o', scratch('report.pdf'));
    like(review('wrong', $SEINER, '--previous', scratch('report.pdf'))->{err}, qr/not a review letter/, 'so is a report');
    like(review('first', $SEINER, @after)->{err}, qr/would replace the file of --previous/, 'and the earlier letter is never written over');
};

done_testing;
