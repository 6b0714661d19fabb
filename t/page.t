#!/usr/bin/perl
# What the page makes of a form, without a browser.
use v5.36;
use utf8;
use lib 't/lib';
use Encode qw(encode);
use Keelmark;
use Letters;
use Server;
use Test::More;

my $server = Server->new;
my $seiner = slurp('fixtures/seiner.csv');

sub file($text, $name = 'seiner.csv') { return (file => [$name, encode('UTF-8', $text)]) }
sub check(@fields)                    { return $server->post('/en/check', \@fields) }

subtest 'both languages have every phrase' => sub {
    my ($english, $russian) = map { [slurp("src/web/page/$_.phrases") =~ /^(\S+) =/gm] } qw(en ru);
    is_deeply($russian, $english, 'under the same keys');
    my %used = map { ("web.$_" => 1) } map { slurp($_) =~ /\{\{t\.(\w+)/g } glob 'src/web/page/*.html';
    delete @used{@$english};
    is_deeply([keys %used], [], 'and no template asks for another');
    my $code = join '', map { slurp($_) =~ s/"\s+"//gr =~ s/\\"/"/gr } glob 'src/*/*.c';
    my @lost = grep { index($code, $_) < 0 } map { split /[':; ]*\{\d\}[':; ]*|; |, not CSV|the file is /, $_ }
      slurp('src/web/page/ru-errors.phrases') =~ /^error\.(.*?) =/gm;
    is_deeply(\@lost, [], 'each error that is translated is still worded so');
};

subtest 'every example gives the verdict of the command' => sub {
    my @examples = $server->get('/en/check')->{html} =~ /name="example" value="([^"]+)"/g;
    cmp_ok(scalar @examples, '>=', 2, 'there are examples');
    for my $example (@examples) {
        my $result = keelmark_json('check', "fixtures/$example");
        my $shown  = grep { $_->{status} ne 'not_applicable' } @{ $result->{findings} };
        for my $language (qw(en ru)) {
            my $html = $server->post("/$language/check", [example => $example])->{html};
            like($html, qr/class="callout $result->{verdict}" id="verdict"/, "$example in $language");
            is(scalar(() = $html =~ /<details class="finding"/g), $shown, 'with every finding that applies');
        }
    }
};

subtest "users' text stays text" => sub {
    my $markup = q{<script>alert('x')</script><!--figure curve/0-->{{t.met}}&amp;};
    my $page   = check(file($seiner =~ s/Example seiner|Hauling/$markup/gr, '<b>.csv'), cells => "# </textarea><b>\nnumber,<i>7",
        'set.imo' => '"><i>', 'office.signatory' => '"><i>', 'office.addressee' => '</textarea><i>');
    is($page->{status}, 200, 'the ship is checked');
    unlike($page->{html}, qr/<script>|<i>|<b>\.csv|<\/textarea><b>/, 'no name, cell or field makes an element');
    like($page->{text}, qr/\Q$markup\E/, 'the name is shown as it was written');
    is(scalar(() = $page->{html} =~ /<svg/g), 6, 'and draws no figure');
    unlike(check(file($seiner =~ s/0\.489/<i>/r))->{html}, qr/<i>/, 'nor does a faulty cell');
    unlike($server->get('/en/trace?set.length=%22%3E%3Ci%3E&%3Ci%3E=1')->{html}, qr/<i>/, 'nor an address');
    my $report = $server->post('/en/report.pdf', [file($seiner), 'set.name' => qq{../Заря "1"\r\nX: y}]);
    is($report->{headers}{'content-disposition'},
        q{attachment; filename="report.pdf"; filename*=UTF-8''%D0%97%D0%B0%D1%80%D1%8F-1-X-y-report.pdf},
        "a download's name has only her letters and digits");
};

subtest 'errors' => sub {
    my $page = check(file($seiner =~ s/0\.489/0.4B9/r));
    is($page->{status}, 422, 'a bad cell is refused');
    like($page->{text}, qr/seiner\.csv, row 27, column C/, 'by its row and column');
    like($page->{html}, qr/<mark>0\.4B9</, 'and is marked among its neighbours');
    like($server->post('/ru/check', [file($seiner =~ s/0\.489/0.4B9/r)])->{text},
        qr/строка 27, столбец C: значение «gz» не является числом: «0\.4B9» Что сделать: запишите число/, 'in Russian too');
    like(check(file($seiner), 'set.length' => 'long')->{html}, qr/name="set\.length" value="long" aria-invalid/, 'a bad field is marked');
    like(check(cells => ' ')->{text}, qr/nothing to check/, 'an empty form says so');
    $page = check(file($seiner =~ s{2023-04-17}{05/06/2022}r));
    like($page->{text}, qr/under “Options” which comes first/, 'a hint speaks of the form, not of commands');
    like(check(Server::carried($page), date_order => 'dmy')->{text}, qr/Contract date 5 June 2022/, 'and the form settles it');
    $page = $server->post('/en/letter.pdf', [file($seiner), decisions => ['decisions.csv', "item,decision\n2.2.1,maybe\n"]]);
    like($page->{text}, qr/decisions\.csv, row 2.*not a decision.*Complies/, 'a document that cannot be made leaves the result on the page');
};

subtest 'the form carries the submission' => sub {
    my $bytes = encode('cp1251', $seiner =~ s/Example seiner/Пример/r =~ s/\n/\r\n/gr);
    my @kept  = (Server::carried(check(file => ['C:\\ships\\судно.csv', $bytes])), 'set.contract_date' => '2023-04-17');
    my $zip   = spew('package.zip', $server->post('/en/package.zip', [@kept, enclosure => ['lines.txt', 'a drawing']])->{content}, 1);
    local $ENV{LC_ALL} = 'C.UTF-8';
    is(run('unzip', '-q', $zip, '-d', scratch('package'))->{exit}, 0, 'the package unpacks');
    is(run('env', '-C', scratch('package'), 'sha256sum', '--check', 'SHA256SUMS')->{exit}, 0, 'its sums hold');
    my ($input) = slurp(scratch('package/SHA256SUMS')) =~ m{  (.*/судно\.csv)$}m;
    is(slurp(scratch("package/$input"), 1), $bytes, 'the file comes through byte for byte, less its folder');
    like(slurp(scratch('package/SHA256SUMS')), qr/lines\.txt/, "the yard's own file is enclosed");
    like(slurp(scratch('package/findings.json')), qr/"settings": \[\]/, "the files' own date is no override");
    like(check(@kept, file($seiner =~ s/2023-04-17/2022-05-14/r, 'судно.csv'))->{text}, qr/Does not comply/,
        'so a corrected file brings its own');
    unlike($server->get('/en/check')->{text}, qr/Пример/, 'the server remembers nothing');
};

subtest 'particulars' => sub {
    my @levers = (cells => $seiner =~ s/.*\n(?=heel,)//sr);
    my $page   = check(@levers);
    like($page->{html}, qr/id="particulars".*name="set\.type".*name="in\.Hauling\.gm"/s, 'bare levers lead to a form');
    like(check(@levers, asked => 'yes')->{text}, qr/cannot be chosen without/, 'which cannot be left empty');
    my @ship = ('set.type' => 'fishing', 'set.length' => '21,4', 'set.contract_date' => '2023-04-17', 'in.Hauling.gm' => '1,585');
    like($server->post('/ru/check', [@levers, @ship])->{text}, qr/21,4.*6\. Hauling[^.]*1,585/, 'Russian takes a decimal comma');
    $page = check(file($seiner =~ s/(1\.93),1\.57/$1,/r));
    like($page->{html}, qr/name="in\.Departure\.gm"/, 'a gap in a table of conditions is asked for');
    unlike($page->{html}, qr/name="in\.Hauling\.gm"/, 'and nothing that the table has');
    like(check(Server::carried($page), 'in.Departure.gm' => '1.57')->{html}, qr/callout compliant/, 'with it, she complies');
};

subtest 'another date' => sub {
    my $page = check(file($seiner), was => '2023-04-17', 'set.contract_date' => '2023-04-18');
    like($page->{text}, qr/What the date changed.*every finding stands/, 'may change nothing');
    like($page->{text}, qr/In the files: 17 April 2023/, "and the files' own is shown");
    $page = check(file($seiner =~ s/contract_date.*\n//r), was => 'none', 'set.contract_date' => '2023-04-17');
    like($page->{text}, qr/not given 17 April 2023 Verdict ?Incomplete\s*Complies/, 'or may be the first that she has');
};

subtest 'the rules' => sub {
    for my $rules ($server->get('/en/rules')->{html} =~ /href="rules\?rules=([\w-]+)/g) {
        my $list = $server->get("/ru/rules?rules=$rules&date=2024-06-01");
        my @links = $list->{html} =~ /href="(paragraph\?[^"]+)"/g;
        ok(@links > 0, "$rules lists paragraphs");
        is_deeply([grep { $server->get('/ru/' . s/&amp;/&/gr)->{status} != 200 } @links], [], 'and each opens');
        is($server->get("/en/compare?rules=$rules&from=2022-07-01&to=2024-06-01")->{status}, 200, 'two of its dates compare');
    }
    is($server->get("/en/$_")->{status}, 422, "$_ is refused with a reason")
      for 'rules?rules=none', 'rules?date=soon', 'paragraph', 'paragraph?rules=rs-small-fishing&paragraph=x',
      'paragraph?rules=rs-small-fishing&paragraph=9.9', 'compare?rules=rs-small-fishing&from=1990-01-01', 'trace?set.length=20';
    like($server->get('/en/search?words=%22absent%28+OR+%3Ci%3E')->{text}, qr/Nothing on file has/, 'the words of a search are only words');
};

subtest 'a letter' => sub {
    my @letter = file(letter_text(in_force => '2023-03-01',
        items => [['para 2.3.1', 'Para 2.3.1 is replaced by the following text:', '2.3.1 An invented height <0,6 m is refused.']]), 'letter.txt');
    my sub verdicts() { return join ' ', map { $server->post("/$_/check", [file($seiner)])->{html} =~ /callout (\w+)" id="verdict/ } qw(en ru) }
    my $review = $server->post('/en/letter', \@letter);
    my %form   = Server::carried($review);
    like($review->{html}, qr/height &#60;0,6/, "its wording stays text");
    is($server->post('/en/confirm', [@letter, @$_])->{status}, 403, 'it is not added without the token')
      for [], [token => 0 x length $form{token}], [token => substr $form{token}, 0, -1];
    is($server->get("/en/confirm?token=$form{token}")->{status}, 403, 'nor by a link');
    is($server->post('/en/confirm', [%form], Origin => 'http://other.example')->{status}, 403, 'nor from another site');
    is(Server->new->post('/en/confirm', [%form])->{status}, 403, 'nor with the token of another run');
    ok(!-e $ENV{KEELMARK_STORE}, 'so there is no store yet');
    is(verdicts(), 'compliant compliant', 'and she complies');

    is($server->post('/ru/confirm', [%form])->{status}, 200, 'with the token it is added');
    is(verdicts(), 'incomplete incomplete', 'and checks see it, in each language');
    is(keelmark('check', 'fixtures/seiner.csv')->{exit}, 3, 'as does the command');
    unlike($server->post('/en/letter', \@letter)->{html}, qr/id="confirm"/, 'a second time, there is nothing to confirm');
    like($server->get("/en/$_")->{text}, qr/An invented height <0,6/, "its wording is in $_")
      for 'search?words=invented+height', 'paragraph?rules=rs-small-fishing&paragraph=2.3.1&date=2023-04-17',
      'compare?rules=rs-small-fishing&from=2023-02-01&to=2023-04-17';

    my $rules = $server->post('/en/rule-file.yaml', [%form])->{content} =~ s/^#(?=provisions:|  )//gmr;
    my $added = $server->post('/en/confirm', [Server::carried($server->post('/en/letter', [file => ['rules.yaml', $rules]]))]);
    is($added->{status}, 200, 'its rule file can be downloaded, completed and added');
    is(verdicts(), 'compliant compliant', 'which confirms the limit');
    is($server->post('/en/take-back', [import => 'rules.yaml'])->{status}, 403, 'nothing is taken back without the token');
    is(keelmark('import', '--undo', 'rules.yaml')->{exit}, 0, 'the command takes the rule file back');
    is(verdicts(), 'incomplete incomplete', 'and the page sees that too');
    is($server->post('/en/letter', [file('Dear sir', 'note.txt')])->{status}, 422, 'what is no letter is refused');

    spew('store.db', 'not a store ' x 100);
    like(check(file($seiner))->{text}, qr/store\.db.*could not be loaded/, 'a damaged store gives no verdict');
};

is($server->stop, 0, 'the server ends cleanly');
done_testing;
