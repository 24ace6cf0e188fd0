import "reflect-metadata";
import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Module,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  Query,
  Sse,
  StreamableFile,
  UploadedFile,
  UseInterceptors,
  ValidationPipe,
} from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FileInterceptor } from "@nestjs/platform-express";
import {
  ApiBadRequestResponse,
  ApiBody,
  ApiConsumes,
  ApiCreatedResponse,
  ApiExtraModels,
  ApiNoContentResponse,
  ApiNotFoundResponse,
  ApiOkResponse,
  ApiProduces,
  ApiProperty,
  ApiPropertyOptional,
  ApiQuery,
  DocumentBuilder,
  getSchemaPath,
  refs,
  SwaggerModule,
} from "@nestjs/swagger";
import { IsEmail, IsOptional, IsString } from "class-validator";
import { map, range } from "rxjs";

class NewUser {
  @ApiProperty() @IsString() name: string;
  @ApiPropertyOptional({ format: "email" }) @IsOptional() @IsEmail() email?: string;
}

class User extends NewUser {
  @ApiProperty() id: number;
  @ApiProperty({ enum: ["admin", "member"], enumName: "Role" }) role: string;
  @ApiProperty({ type: () => User, nullable: true }) manager: User | null;
}

class NotFound {
  @ApiProperty() message: string;
}

class BadRequest {
  @ApiProperty({ type: [String] }) message: string[];
}

class Upload {
  @ApiProperty({ type: "string", format: "binary" }) file: unknown;
  @ApiProperty() title: string;
}

class Receipt {
  @ApiProperty() title: string;
  @ApiProperty() name: string;
  @ApiProperty({ type: [Number] }) bytes: number[];
}

class Card {
  @ApiProperty({ anyOf: [{ type: "string", enum: ["card"] }, { type: "null" }] }) method:
    | "card"
    | null;
  @ApiProperty() last4: string;
}

class Transfer {
  @ApiProperty({ enum: ["transfer"] }) method: string;
  @ApiProperty() iban: string;
}

@ApiExtraModels(Card, Transfer)
class Order {
  @ApiProperty({ oneOf: refs(Card, Transfer), discriminator: { propertyName: "method" } })
  payment: Card | Transfer;
}

class Tick {
  @ApiProperty() n: number;
}

const admin: User = {
  id: 1,
  name: "root",
  email: "root@example.com",
  role: "admin",
  manager: null,
};
const member: User = { id: 2, name: "guest", role: "member", manager: admin };
const png = Buffer.from("89504e470d0a1a0a", "hex");

@Controller("users")
class UsersController {
  @Get()
  @ApiQuery({ name: "role", enum: ["admin", "member"], isArray: true })
  @ApiOkResponse({ type: [User] })
  list(@Query("role") roles: string | string[]) {
    return [admin, member].filter(({ role }) => [roles].flat().includes(role));
  }

  @Get("me")
  @ApiOkResponse({ schema: { allOf: [{ $ref: getSchemaPath(User) }, { required: ["email"] }] } })
  me() {
    return admin;
  }

  @Get(":id")
  @ApiOkResponse({ type: User })
  @ApiNotFoundResponse({ type: NotFound })
  find(@Param("id", ParseIntPipe) id: number) {
    const user = [admin, member].find((each) => each.id === id);
    if (!user) throw new NotFoundException(`No user ${id}`);
    return user;
  }

  @Post()
  @ApiCreatedResponse({ type: User })
  @ApiBadRequestResponse({ type: BadRequest })
  create(@Body() user: NewUser) {
    return { id: 3, role: "member", manager: null, ...user };
  }

  @Post("form")
  @ApiConsumes("application/x-www-form-urlencoded")
  @ApiCreatedResponse({ type: NewUser })
  signUp(@Body() user: NewUser) {
    return user;
  }

  @Delete(":id")
  @HttpCode(204)
  @ApiNoContentResponse()
  remove(@Param("id", ParseIntPipe) _id: number) {}
}

@Controller()
class AppController {
  @Get("echo")
  @ApiOkResponse({ type: String })
  echo(@Query("text") text: string) {
    return text;
  }

  @Get("health")
  health() {
    return { up: true };
  }

  @Post("orders")
  @ApiCreatedResponse({ type: Order })
  order(@Body() order: Order) {
    return order;
  }

  @Post("files")
  @UseInterceptors(FileInterceptor("file"))
  @ApiConsumes("multipart/form-data")
  @ApiBody({ type: Upload })
  @ApiCreatedResponse({ type: Receipt })
  upload(
    @UploadedFile() file: { originalname: string; buffer: Buffer },
    @Body("title") title: string,
  ) {
    return { title, name: file.originalname, bytes: [...file.buffer] };
  }

  @Get("logo")
  logo() {
    return new StreamableFile(png, { type: "image/png" });
  }

  @Get("report")
  report() {
    return new StreamableFile(Buffer.from("id,name\n1,Müller\n"), { type: "text/csv" });
  }

  @Get("archive")
  @ApiProduces("application/octet-stream")
  @ApiOkResponse({ schema: { type: "string", format: "binary" } })
  archive() {
    return new StreamableFile(png);
  }

  @Sse("ticks")
  @ApiExtraModels(Tick)
  @ApiProduces("text/event-stream")
  @ApiOkResponse({ type: Tick })
  ticks() {
    return range(1, 2).pipe(map((n) => ({ type: "tick", data: { n } })));
  }
}

@Module({ controllers: [UsersController, AppController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ["error"] });
app.useGlobalPipes(new ValidationPipe());
const config = new DocumentBuilder().setTitle("Users").build();
SwaggerModule.setup("docs", app, () => SwaggerModule.createDocument(app, config));
await app.listen(0, "127.0.0.1");
console.log(await app.getUrl());
